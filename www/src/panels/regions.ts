// Writes the steering chart's answers as text, and finds room for a label in each region that has one answer.
import { duration, type Limits } from "../engine";
import { cellAt, SIDE } from "./heatmap";

export type RegionLabel = { text: string; at: Limits; upright: boolean };

/** The size of a label's letters, measured in chart cells. It must match the font size of `.region` in chart.css. */
const [LETTER_WIDTH, LINE_HEIGHT] = [5.2, 11];
/** The factor by which a label's box grows in each round of the search for the place with the most room. */
const GROWTH = 1.15;

export const answerText = (minutes: number): string =>
  Number.isFinite(minutes) ? duration(minutes) : "impossible";

/** Describes an answer that is known only to lie between these bounds. */
export function boundsText(atLeast: number, atMost: number): string {
  if (atLeast === atMost) return answerText(atLeast);
  return Number.isFinite(atMost)
    ? `between ${duration(atLeast)} and ${duration(atMost)}`
    : `at least ${duration(atLeast)}, if possible`;
}

/**
 * Returns whether all cells in a box have the same answer. Wider limits never make the trip slower, so it is enough to
 * compare the corners with the smallest and the largest limits.
 */
function isUniform(cells: Float64Array, { left, right }: Limits, width: number, height: number): boolean {
  const [across, up] = [Math.ceil(width / 2), Math.ceil(height / 2)];
  if (left <= across || right <= up || left + across > SIDE || right + up > SIDE) return false;
  return cellAt(cells, left - across, right - up) === cellAt(cells, left + across, right + up);
}

/** Returns the place with the most free room around a label of this size. If several tie, returns the middle one. */
function bestLabelPlace(
  cells: Float64Array,
  places: Limits[],
  width: number,
  height: number,
): Limits | undefined {
  let best: Limits[] = [];
  for (let fitting = places, scale = 1; fitting.length > 0; scale *= GROWTH) {
    fitting = fitting.filter((place) => isUniform(cells, place, scale * width, scale * height));
    if (fitting.length > 0) best = fitting;
  }
  const left = best[best.length >> 1]?.left;
  const column = best.filter((place) => place.left === left);
  return column[column.length >> 1];
}

export function regionLabels(cells: Float64Array): RegionLabel[] {
  const regions = new Map<number, Limits[]>();
  for (let left = 1; left <= SIDE; left++) {
    for (let right = 1; right <= SIDE; right++) {
      if (!isUniform(cells, { left, right }, LINE_HEIGHT, LINE_HEIGHT)) continue;
      const minutes = cellAt(cells, left, right);
      if (!regions.has(minutes)) regions.set(minutes, []);
      regions.get(minutes)?.push({ left, right });
    }
  }
  return [...regions].flatMap(([minutes, places]) => {
    const text = answerText(minutes);
    const length = LETTER_WIDTH * text.length + 2;
    const horizontal = bestLabelPlace(cells, places, length, LINE_HEIGHT);
    const at = horizontal ?? bestLabelPlace(cells, places, LINE_HEIGHT, length);
    return at ? { text, at, upright: !horizontal } : [];
  });
}
