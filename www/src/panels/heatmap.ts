// The steering chart's pixels. The left limit runs across and the right limit up.
export const SIDE = 180;
const SCALE = 3;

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
  return [...new Set(cells)].filter(Number.isFinite).sort((a, b) => a - b);
}

function colorAt(share: number): number[] {
  const place = share * (RAMP.length - 1);
  const [from = [], to = []] = [RAMP[Math.floor(place)], RAMP[Math.ceil(place)]];
  return from.map((channel, index) => channel + ((to[index] ?? 0) - channel) * (place % 1));
}

export function paintHeatmap(canvas: HTMLCanvasElement, cells: Float64Array, levels: number[]): void {
  const colors = new Map(
    levels.map((minutes, rank) => [minutes, colorAt(rank / Math.max(levels.length - 1, 1))]),
  );
  const side = SIDE * SCALE;
  const image = new ImageData(side, side);
  for (let left = 1; left <= SIDE; left++) {
    for (let right = 1; right <= SIDE; right++) {
      const minutes = cellAt(cells, left, right);
      // Impossible cells stay clear, and show the hatching behind the canvas.
      const color = colors.get(minutes);
      if (!color) continue;
      const edgeLeft = left > 1 && cellAt(cells, left - 1, right) !== minutes;
      const edgeBelow = right > 1 && cellAt(cells, left, right - 1) !== minutes;
      for (let pixel = 0; pixel < SCALE * SCALE; pixel++) {
        const [across, up] = [pixel % SCALE, Math.floor(pixel / SCALE)];
        const shade = (edgeLeft && across === 0) || (edgeBelow && up === 0) ? 0.62 : 1;
        const at = 4 * ((side - 1 - (right - 1) * SCALE - up) * side + (left - 1) * SCALE + across);
        for (let channel = 0; channel < 3; channel++)
          image.data[at + channel] = shade * (color[channel] ?? 0);
        image.data[at + 3] = 255;
      }
    }
  }
  canvas.width = side;
  canvas.height = side;
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
