// Paints the steering chart. The left limit increases to the right, and the right limit increases upwards.
import type { ChartBounds } from "../engine/worker";

/** The number of cells along each side: one for each limit from 1° to 180°. */
export const SIDE = 180;
/** The width and height of a cell, in canvas pixels. */
const SCALE = 3;
/** The brightness of the line between two regions, relative to the region's colour. */
const EDGE_SHADE = 0.62;
/** The share of white that is mixed into the colour of a cell whose answer is only an estimate. */
const PALENESS = 0.55;

/** The colour scale, from the quickest trip to the slowest. It darkens steadily, so that it also works in greyscale. */
export const RAMP: [number, number, number][] = [
  [250, 238, 160],
  [150, 208, 130],
  [58, 160, 140],
  [44, 104, 148],
  [62, 44, 112],
];

export const cellAt = (cells: Float64Array, left: number, right: number): number =>
  cells[(left - 1) * SIDE + right - 1] ?? Number.NaN;

/**
 * Returns the distinct answers in the chart, in increasing order. Colours are assigned by rank in this list, so that
 * one huge answer does not make all the others look alike.
 */
export function levelsOf(cells: Float64Array): number[] {
  const levels = new Set<number>();
  for (let index = 0; index < cells.length; index++)
    if (cells[index] !== cells[index - 1]) levels.add(cells[index] ?? Number.NaN);
  return [...levels].filter(Number.isFinite).sort((a, b) => a - b);
}

/** Returns the colour at `share` (0 to 1) along the scale, as four RGBA bytes packed in this machine's byte order. */
function pixelAt(share: number, shade: number, paleness = 0): number {
  const place = share * (RAMP.length - 1);
  const [from = [], to = []] = [RAMP[Math.floor(place)], RAMP[Math.ceil(place)]];
  const color = from.map((channel, index) => shade * (channel + ((to[index] ?? 0) - channel) * (place % 1)));
  const washed = color.map((channel) => channel + (255 - channel) * paleness);
  return new Uint32Array(Uint8ClampedArray.of(...washed, 255).buffer)[0] ?? 0;
}

/**
 * Paints the chart. A cell whose answer is not yet exact shows its lower bound, in a pale colour and with no border.
 */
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
      // Cells with no trip stay transparent, so that the hatching behind the canvas shows through.
      const color = colors.get(minutes);
      if (!color) continue;
      // Isolated exact cells among estimates would look like specks, so they are painted pale too.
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
