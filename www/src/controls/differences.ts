// What to replace in one text to get another.

export type Difference = { from: number; to: number; insert: string };

/** Texts are compared so many characters at a time, which is far quicker than one by one. */
const BLOCK = 4096;
/** With more, the lines are no longer in step, or the text is another one. */
const MOST_LINES = 64;

/** How far `isSame(from, to)` holds, up to `most`. */
function commonLength(most: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [BLOCK, 1])
    while (length + step <= most && isSame(length, length + step)) length += step;
  return length;
}

const commonStart = (a: string, b: string): number =>
  commonLength(Math.min(a.length, b.length), (from, to) => a.slice(from, to) === b.slice(from, to));

const commonEnd = (a: string, b: string): number =>
  commonLength(
    Math.min(a.length, b.length),
    (from, to) => a.slice(-to, a.length - from) === b.slice(-to, b.length - from),
  );

/** One replacement, in an `old` that starts at `offset`. */
function difference(old: string, wanted: string, offset: number): Difference {
  const start = commonStart(old, wanted);
  const end = commonEnd(old.slice(start), wanted.slice(start));
  return {
    from: offset + start,
    to: offset + old.length - end,
    insert: wanted.slice(start, wanted.length - end),
  };
}

/** Line by line where few lines differ, since a moved biostation changes some that are megabytes apart. */
export function differences(old: string, wanted: string): Difference[] {
  if (old === wanted) return [];
  const whole = difference(old, wanted, 0);
  if (whole.insert.length <= BLOCK) return [whole];
  const found: Difference[] = [];
  let [offset, rest, wantedRest] = [whole.from, old.slice(whole.from, whole.to), whole.insert];
  while (rest !== wantedRest) {
    if (found.length === MOST_LINES) return [whole];
    const start = commonStart(rest, wantedRest);
    const lineEnd = (text: string): number => text.indexOf("\n", start) + 1 || text.length;
    const [end, wantedEnd] = [lineEnd(rest), lineEnd(wantedRest)];
    found.push(difference(rest.slice(start, end), wantedRest.slice(start, wantedEnd), offset + start));
    [offset, rest, wantedRest] = [offset + end, rest.slice(end), wantedRest.slice(wantedEnd)];
  }
  return found;
}
