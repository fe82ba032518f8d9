// The steering chart's pixels. The left limit runs across and the right limit up.
import type { ChartBounds } from "../engine/worker";

export const SIDE = 180;
const SCALE = 3;
const EDGE_SHADE = 0.62;
/** How much of an estimate's colour is washed out. */
const PALENESS = 0.55;

/** From quick to slow, falling steadily in lightness so that the order shows without colour. */
export const RAMP: [number, number, number][] = [
  [250, 238, 160],
  [150, 208, 130],
  [58, 160, 140],
  [44, 104, 148],
  [62, 44, 112],
];

export const cellAt = (cells: Float64Array, left: number, right: number): number =>
  cells[(left - 1) * SIDE + right - 1] ?? Number.NaN;

/** The different minutes in the chart, least first. Colours go by rank, so one huge value cannot flatten the rest. */
export function levelsOf(cells: Float64Array): number[] {
  const levels = new Set<number>();
  for (let index = 0; index < cells.length; index++)
    if (cells[index] !== cells[index - 1]) levels.add(cells[index] ?? Number.NaN);
  return [...levels].filter(Number.isFinite).sort((a, b) => a - b);
}

/** The colour's four bytes as one word, in this machine's byte order. */
function pixelAt(share: number, shade: number, paleness = 0): number {
  const place = share * (RAMP.length - 1);
  const [from = [], to = []] = [RAMP[Math.floor(place)], RAMP[Math.ceil(place)]];
  const color = from.map((channel, index) => shade * (channel + ((to[index] ?? 0) - channel) * (place % 1)));
  const washed = color.map((channel) => channel + (255 - channel) * paleness);
  return new Uint32Array(Uint8ClampedArray.of(...washed, 255).buffer)[0] ?? 0;
}

/** A cell that is not yet exact shows its lower bound, pale and without edges. */
export function paintHeatmap(
  canvas: HTMLCanvasElement,
  { atLeast: cells, atMost }: ChartBounds,
  levels: number[],
): void {
  const colors = new Map(
    levels.map((minutes, rank) => {
      const share = rank / Math.max(levels.length - 1, 1);
      return [
        minutes,
        { inside: pixelAt(share, 1), edge: pixelAt(share, EDGE_SHADE), pale: pixelAt(share, 1, PALENESS) },
      ];
    }),
  );
  const isExact = (left: number, right: number): boolean =>
    cellAt(cells, left, right) === cellAt(atMost, left, right);
  const side = SIDE * SCALE;
  const image = new ImageData(side, side);
  const pixels = new Uint32Array(image.data.buffer);
  for (let left = 1; left <= SIDE; left++) {
    for (let right = 1; right <= SIDE; right++) {
      const minutes = cellAt(cells, left, right);
      // Impossible cells stay clear, and show the hatching behind the canvas.
      const color = colors.get(minutes);
      if (!color) continue;
      // Lone exact cells among estimates would look like dirt, so they stay pale too.
      const isSharp =
        isExact(left, right) &&
        (isExact(left - 1, right) || isExact(left + 1, right)) &&
        (isExact(left, right - 1) || isExact(left, right + 1));
      const inside = isSharp ? color.inside : color.pale;
      const edgeLeft = isSharp && left > 1 && cellAt(cells, left - 1, right) !== minutes;
      const edgeBelow = isSharp && right > 1 && cellAt(cells, left, right - 1) !== minutes;
      const corner = (side - 1 - (right - 1) * SCALE) * side + (left - 1) * SCALE;
      for (let up = 0; up < SCALE; up++) {
        for (let across = 0; across < SCALE; across++) {
          const onEdge = (edgeLeft && across === 0) || (edgeBelow && up === 0);
          pixels[corner - up * side + across] = onEdge ? color.edge : inside;
        }
      }
    }
  }
  canvas.width = side;
  canvas.height = side;
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
