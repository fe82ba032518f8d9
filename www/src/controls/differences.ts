// A small text diff, which lets the editor replace only the parts of its text that have changed.

/** Replaces the characters from `from` up to `to` in the old text with `insert`. */
export type Difference = { from: number; to: number; insert: string };

/** The number of characters that are compared at once. Comparing blocks is much faster than comparing characters. */
const BLOCK = 4096;
/** The most changed lines to list separately. More usually means that lines have shifted, or that the text is new. */
const MAX_CHANGED_LINES = 64;

/** Returns the length of the matching run, at most `most`. `isSame` says whether the range `from..to` matches. */
function commonLength(most: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [BLOCK, 1])
    while (length + step <= most && isSame(length, length + step)) length += step;
  return length;
}

const commonPrefix = (a: string, b: string): number =>
  commonLength(Math.min(a.length, b.length), (from, to) => a.slice(from, to) === b.slice(from, to));

const commonSuffix = (a: string, b: string): number =>
  commonLength(
    Math.min(a.length, b.length),
    (from, to) => a.slice(-to, a.length - from) === b.slice(-to, b.length - from),
  );

/** Returns the single replacement that turns `old` into `wanted`. `offset` is where `old` starts in the whole text. */
function difference(old: string, wanted: string, offset: number): Difference {
  const start = commonPrefix(old, wanted);
  const end = commonSuffix(old.slice(start), wanted.slice(start));
  return {
    from: offset + start,
    to: offset + old.length - end,
    insert: wanted.slice(start, wanted.length - end),
  };
}

/**
 * Returns the replacements that turn `old` into `wanted`. If only a few lines differ, each gets its own replacement,
 * because moving the biostation changes lines that may be megabytes apart.
 */
export function differences(old: string, wanted: string): Difference[] {
  if (old === wanted) return [];
  const whole = difference(old, wanted, 0);
  if (whole.insert.length <= BLOCK) return [whole];
  const found: Difference[] = [];
  let [offset, rest, wantedRest] = [whole.from, old.slice(whole.from, whole.to), whole.insert];
  while (rest !== wantedRest) {
    if (found.length === MAX_CHANGED_LINES) return [whole];
    const start = commonPrefix(rest, wantedRest);
    const lineEnd = (text: string): number => text.indexOf("\n", start) + 1 || text.length;
    const [end, wantedEnd] = [lineEnd(rest), lineEnd(wantedRest)];
    found.push(difference(rest.slice(start, end), wantedRest.slice(start, wantedEnd), offset + start));
    [offset, rest, wantedRest] = [offset + end, rest.slice(end), wantedRest.slice(wantedEnd)];
  }
  return found;
}
