// Finds kept work, whichever shelf it is on. Nothing here needs the engine.
import { sessionStore } from "../browserStorage";
import { sessionKey } from "../carried";
import { isOutline, readOutline, sweepParts } from "./outlines";
import { type Entry, largeShelf, smallShelf, tabShelf, type Work } from "./shelves";

const CLAIM = sessionKey("slot");

/** Treats a store that cannot be read as empty. The next save tells the user why. */
function orNothing<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof DOMException) return [];
    throw error;
  }
}

const newestFirst = (entries: Entry[]): Entry[] => entries.sort((a, b) => b.saved - a.saved);

export const smallEntries = (): Entry[] => newestFirst(orNothing(smallShelf.list));

/** It waits for IndexedDB, which may never answer. */
export async function allEntries(): Promise<Entry[]> {
  const large = await Promise.resolve(largeShelf.list()).catch(() => []);
  return newestFirst([...smallEntries(), ...large]);
}

const claimedKeys = (): string[] => orNothing(() => sessionStore().getItem(CLAIM)?.split(" ") ?? []);

/** Says what a reload of this tab is to open. The claim before holds too, unless this entry `isKept` by now. */
export function claim({ key }: Entry, isKept: boolean): void {
  sessionStore().setItem(CLAIM, [...new Set([key, ...(isKept ? [] : claimedKeys())])].join(" "));
}

/** The entry to open: this tab's `own`, or else the newest of all. */
export type Choice = { entry: Entry; own: boolean };

export function choose(entries: Entry[], claimed = claimedKeys()): Choice | undefined {
  const known = [...orNothing(tabShelf.list), ...entries];
  const [own] = claimed.flatMap((key) => known.filter((entry) => entry.key === key));
  const entry = own ?? entries[0];
  return entry && { entry, own: own !== undefined };
}

/** The work, or the text of a document. */
export function read({ shelf, key }: Entry): string | Promise<Work> {
  const stored = shelf.read(key);
  return typeof stored === "string" && isOutline(stored) ? readOutline(stored) : stored;
}

/** What the page is to start with. */
export async function lastWork(): Promise<(Choice & { stored: Promise<string | Work> }) | undefined> {
  const [small, claimed] = [choose(smallEntries()), claimedKeys()];
  const choice = small && small.entry.key === claimed[0] ? small : choose(await allEntries(), claimed);
  if (!choice) return undefined;
  const stored = Promise.resolve(read(choice.entry));
  // A failure is reported by whoever opens it.
  await stored.catch(() => undefined);
  return { ...choice, stored };
}

export async function remove({ shelf, key }: Entry): Promise<void> {
  const hadParts = shelf === smallShelf && isOutline(smallShelf.read(key));
  await shelf.remove(key);
  if (hadParts) await sweepParts();
}
