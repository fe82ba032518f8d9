// A map at one moment: what a step of the history holds, and what autosave writes.

export type MapContent = {
  text: string;
  /** Each junction's x and y in turn, if the user has fixed them. */
  positions?: Float64Array | undefined;
  /** The JSON of a real place's survey. Snapshots share the one string. */
  survey?: string | undefined;
};

/** Identifies a map through all of its edits. Each has its own entry under Open. */
export type EntryId = number;

export type Snapshot = MapContent & { entryId: EntryId };

export function isSameContent(a: MapContent, b: MapContent): boolean {
  const samePositions =
    a.positions?.length === b.positions?.length &&
    (a.positions?.every((value, index) => value === b.positions?.[index]) ?? true);
  return a.text === b.text && samePositions && a.survey === b.survey;
}
