// A snapshot is a map at one moment. Each step of the undo history holds one, and autosave writes them.

export type MapContent = {
  text: string;
  /** The x and y of each junction in turn, if the user has fixed the positions. */
  positions?: Float64Array | undefined;
  /** The JSON of a real place's survey. All snapshots of the place share one string. */
  survey?: string | undefined;
};

/** An id that a map keeps through all of its edits. Each id has its own entry in the list under Open. */
export type EntryId = number;

export type Snapshot = MapContent & { entryId: EntryId };

export function isSameContent(a: MapContent, b: MapContent): boolean {
  const samePositions =
    a.positions?.length === b.positions?.length &&
    (a.positions?.every((value, index) => value === b.positions?.[index]) ?? true);
  return a.text === b.text && samePositions && a.survey === b.survey;
}
