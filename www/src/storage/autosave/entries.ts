// Lists, reads and removes saved entries in all three stores. Nothing here needs the wasm module.
import { sessionStore } from "../browserStorage";
import { sessionKey } from "../carried";
import { deleteUnusedParts, isOutline, readOutline } from "./outlines";
import { type Entry, largeShelf, smallShelf, tabShelf, type Work } from "./shelves";

/** The `sessionStorage` key under which this tab lists the entries to open after a reload. */
const CLAIM = sessionKey("slot");

/** Treats a store that cannot be read as empty. The next save tells the user why. */
function emptyIfBlocked<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof DOMException) return [];
    throw error;
  }
}

const newestFirst = (entries: Entry[]): Entry[] => entries.sort((a, b) => b.saved - a.saved);

export const smallEntries = (): Entry[] => newestFirst(emptyIfBlocked(smallShelf.list));

/** Returns the entries of both persistent stores, newest first. This waits for IndexedDB, which may never respond. */
export async function allEntries(): Promise<Entry[]> {
  const large = await Promise.resolve(largeShelf.list()).catch(() => []);
  return newestFirst([...smallEntries(), ...large]);
}

const claimedKeys = (): string[] => emptyIfBlocked(() => sessionStore().getItem(CLAIM)?.split(" ") ?? []);

/**
 * Records the entry that a reload of this tab should open. Until the entry has been written (`isKept`), the earlier
 * claims remain as fallbacks.
 */
export function claim({ key }: Entry, isKept: boolean): void {
  sessionStore().setItem(CLAIM, [...new Set([key, ...(isKept ? [] : claimedKeys())])].join(" "));
}

/** The entry to open. It is the one that this tab has claimed (`own` is true), or else the newest. */
export type Choice = { entry: Entry; own: boolean };

export function choose(entries: Entry[], claimed = claimedKeys()): Choice | undefined {
  const known = [...emptyIfBlocked(tabShelf.list), ...entries];
  const [own] = claimed.flatMap((key) => known.filter((entry) => entry.key === key));
  const entry = own ?? entries[0];
  return entry && { entry, own: own !== undefined };
}

/** Reads an entry. The result is either the text of a saved document, or a promise of the map and its view. */
export function read({ shelf, key }: Entry): string | Promise<Work> {
  const stored = shelf.read(key);
  return typeof stored === "string" && isOutline(stored) ? readOutline(stored) : stored;
}

/** Finds and reads the entry that the page should open at startup. */
export async function lastWork(): Promise<(Choice & { stored: Promise<string | Work> }) | undefined> {
  const [small, claimed] = [choose(smallEntries()), claimedKeys()];
  const choice = small && small.entry.key === claimed[0] ? small : choose(await allEntries(), claimed);
  if (!choice) return undefined;
  const stored = Promise.resolve(read(choice.entry));
  // Wait for the read but ignore a failure, which is reported when the entry is opened.
  await stored.catch(() => undefined);
  return { ...choice, stored };
}

export async function remove({ shelf, key }: Entry): Promise<void> {
  const hadParts = shelf === smallShelf && isOutline(smallShelf.read(key));
  await shelf.remove(key);
  if (hadParts) await deleteUnusedParts();
}
