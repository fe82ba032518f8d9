// Deletes saved entries. Their content stays in memory until the page closes, so that a deletion can be undone.
import { signal } from "@preact/signals";
import { readOnly } from "../../state/readOnly";
import { setDeleted } from "./autosave";
import { read, remove } from "./entries";
import { type Entry, largeShelf, smallShelf, type Work } from "./shelves";
import { warnOfStorageError } from "./writing";

/** A deleted entry and its content. `stored` is `undefined` if the entry could not be read. */
export type Deletion = { entry: Entry; stored: string | Work | undefined };

const own = { deletions: signal<Deletion[]>([]) };
export const { deletions } = readOnly(own);

const deletionsWithout = ({ key }: Entry): Deletion[] =>
  deletions.value.filter(({ entry }) => entry.key !== key);

export async function deleteEntry(entry: Entry): Promise<void> {
  try {
    const stored = await Promise.resolve(read(entry)).catch(() => undefined);
    setDeleted(entry, true);
    await remove(entry);
    own.deletions.value = [...deletionsWithout(entry), { entry, stored }];
  } catch (error) {
    warnOfStorageError(error);
  }
}

export async function undoDeletion({ entry, stored }: Deletion): Promise<void> {
  try {
    if (typeof stored === "string") smallShelf.write({ entry }, () => stored);
    else if (stored) await largeShelf.write({ entry, work: stored, earlier: [], isKept: false }, () => "");
    setDeleted(entry, false);
    own.deletions.value = deletionsWithout(entry);
  } catch (error) {
    warnOfStorageError(error);
  }
}
