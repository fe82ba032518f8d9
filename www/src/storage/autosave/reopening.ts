// Opens saved maps, both at startup and from the list under Open.
import { read_file, unpack } from "../../engine";
import { attempt, warn } from "../../state/frame/notice";
import { report } from "../../state/work/work";
import { openWork, workIn } from "../work";
import { noteOpenedFrom } from "./autosave";
import { type Choice, choose, type lastWork, read, smallEntries } from "./entries";
import { isOutline } from "./outlines";
import type { Entry, Work } from "./shelves";

const CANNOT_OPEN = "Cannot open the map saved in this browser";
/**
 * How long the first picture waits for IndexedDB. This is short, because the request was made before the wasm module
 * started.
 */
const INDEXED_DB_WAIT_MS = 200;

/** Converts stored content into a map and its view. Throws if the content is damaged. */
export const parseStored = (stored: string | Work): Work =>
  typeof stored === "string" ? workIn(read_file(stored) ?? unpack(stored)) : stored;

/**
 * Opens an entry, and returns whether that succeeded. It does nothing if the current map changes while the entry is
 * being read.
 */
async function reopen(entry: Entry, stored: string | Promise<string | Work>): Promise<boolean> {
  const { revision } = report.value;
  const found = await Promise.resolve(stored).catch((error: Error) =>
    warn(`${CANNOT_OPEN}: ${error.message}.`),
  );
  if (found === undefined || revision !== report.value.revision) return false;
  return attempt(CANNOT_OPEN, () => {
    openWork(parseStored(found));
    noteOpenedFrom(entry);
  });
}

export const openEntry = (entry: Entry): Promise<boolean> => reopen(entry, read(entry));

/**
 * Opens the map that this tab had before a reload. If there is none, opens the newest saved map, unless `ownOnly` is
 * set. Returns the choice that it opened.
 *
 * If IndexedDB is slow, a map from `localStorage` is opened first. The right map replaces it later, unless the user has
 * already edited it.
 */
export async function restore(
  last: ReturnType<typeof lastWork>,
  ownOnly: boolean,
): Promise<Choice | undefined> {
  const take = async (choice: Awaited<typeof last>): Promise<Choice | undefined> =>
    choice && (choice.own || !ownOnly) && (await reopen(choice.entry, choice.stored)) ? choice : undefined;
  const timely = await Promise.race([
    last,
    new Promise<"late">((resolve) => setTimeout(resolve, INDEXED_DB_WAIT_MS, "late")),
  ]);
  if (timely !== "late") return take(timely);

  const fallback = choose(smallEntries().filter(({ shelf, key }) => !isOutline(String(shelf.read(key)))));
  const opened = await take(fallback && { ...fallback, stored: Promise.resolve(read(fallback.entry)) });
  // The timeout lets the page finish opening its first map before the revision is read.
  setTimeout(async () => {
    const { revision } = report.value;
    const choice = await last;
    if (revision === report.value.revision && choice?.entry.key !== opened?.entry.key) await take(choice);
  });
  return opened;
}
