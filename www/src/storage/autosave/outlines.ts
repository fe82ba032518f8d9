// Reads large maps in the format of earlier releases. Such a map is an "outline" in `localStorage`: a patch to apply to
// "parts" that are stored in IndexedDB. After it is opened, it is saved again as one ordinary entry.
import { delMany, getMany, keys } from "idb-keyval";
import { database, smallShelf, type Work } from "./shelves";

/** A list of pieces. Each is either a new item, or `[from, count]` to copy a range of items from the base. */
type Patch<Item> = (Item | [number, number])[];

type Outline = Pick<Work, "view" | "step"> & {
  base: string;
  survey: string | undefined;
  lines: Patch<string>;
  positions: Patch<number> | undefined;
};

export const isOutline = (document: string): boolean => document.startsWith('{"format":"biotrip-outline"');

const patched = <Item>(base: Item[], patch: Patch<Item>): Item[] =>
  patch.flatMap((piece) => (Array.isArray(piece) ? base.slice(piece[0], piece[0] + piece[1]) : [piece]));

/** Rebuilds a map from its outline. The promise rejects if the outline is damaged or a part is missing. */
export async function readOutline(document: string): Promise<Work> {
  const written: Outline = JSON.parse(document);
  const wanted = written.survey === undefined ? [written.base] : [written.base, written.survey];
  const [base, survey] = (await getMany(wanted, database)) as [Pick<Work, "text" | "positions">?, string?];
  if (!base || (written.survey !== undefined && !survey))
    throw new Error("the browser has deleted part of it; open the original file again");
  return {
    text: patched(base.text.split("\n"), written.lines).join("\n"),
    positions:
      written.positions && Float64Array.from(patched([...(base.positions ?? [])], written.positions)),
    survey,
    view: written.view,
    step: written.step,
  };
}

/** Deletes the parts that no outline refers to. A part's key starts with a digit. */
export async function deleteUnusedParts(): Promise<void> {
  const parts = (await keys<string>(database)).filter((key) => /^\d/.test(key));
  const outlines = smallShelf
    .list()
    .map(({ key }) => smallShelf.read(key))
    .filter(isOutline);
  await delMany(
    parts.filter((part) => !outlines.some((outline) => outline.includes(`"${part}"`))),
    database,
  );
}
