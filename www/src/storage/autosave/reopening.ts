// Opens kept work: as the page starts, and from the list under Open.
import { read_file, unpack } from "../../engine";
import { attempt, warn } from "../../state/frame/notice";
import { report } from "../../state/work/work";
import { openWork, workIn } from "../work";
import { noteOpenedFrom } from "./autosave";
import { type Choice, choose, type lastWork, read, smallEntries } from "./entries";
import { isOutline } from "./outlines";
import type { Entry, Work } from "./shelves";

const CANNOT_OPEN = "Cannot open the work kept in this browser";
/** How long the first picture waits for IndexedDB, which has had the engine's whole start to answer. */
const PATIENCE_MS = 200;

/** Turns what a shelf holds into work. Throws if it is damaged. */
export const parseStored = (stored: string | Work): Work =>
  typeof stored === "string" ? workIn(read_file(stored) ?? unpack(stored)) : stored;

/** Returns whether it was opened. It is not if the work has changed meanwhile. */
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
 * Opens this tab's own work or, unless `ownOnly`, the newest. Returns the choice that it opened.
 * If IndexedDB is slow, small work stands in, and gives way later unless the user has begun on it.
 */
export async function restore(
  last: ReturnType<typeof lastWork>,
  ownOnly: boolean,
): Promise<Choice | undefined> {
  const take = async (choice: Awaited<typeof last>): Promise<Choice | undefined> =>
    choice && (choice.own || !ownOnly) && (await reopen(choice.entry, choice.stored)) ? choice : undefined;
  const timely = await Promise.race([
    last,
    new Promise<"late">((resolve) => setTimeout(resolve, PATIENCE_MS, "late")),
  ]);
  if (timely !== "late") return take(timely);

  const standIn = choose(smallEntries().filter(({ shelf, key }) => !isOutline(String(shelf.read(key)))));
  const opened = await take(standIn && { ...standIn, stored: Promise.resolve(read(standIn.entry)) });
  // By then the page has finished opening whatever it starts with.
  setTimeout(async () => {
    const { revision } = report.value;
    const choice = await last;
    if (revision === report.value.revision && choice?.entry.key !== opened?.entry.key) await take(choice);
  });
  return opened;
}
