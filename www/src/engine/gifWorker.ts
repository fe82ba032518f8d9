// A worker that encodes one GIF. It replies to every frame, and its reply to the last frame holds the file.
import { applyPalette, GIFEncoder, quantize } from "gifenc";

export type GifFrame = { image: ImageData; seconds: number; isLast: boolean };
export type GifReply = Uint8Array<ArrayBuffer> | undefined;

/** The GIF disposal code that leaves a frame in place under the next one. */
const KEEP_FRAME = 1;
/** A GIF palette has 256 entries, and one is needed for transparent pixels. */
const MAX_COLORS = 255;

const encoder = GIFEncoder();
let previous: Uint32Array | undefined;

function changedPlaces(pixels: Uint32Array, before: Uint32Array | undefined): Uint32Array {
  const places = new Uint32Array(pixels.length);
  let count = 0;
  for (let at = 0; at < pixels.length; at++) if (!before || pixels[at] !== before[at]) places[count++] = at;
  return places.subarray(0, count);
}

/** Encodes one frame. Unchanged pixels are written as transparent, which makes the file many times smaller. */
function addFrame({ image, seconds }: GifFrame): void {
  const pixels = new Uint32Array(image.data.buffer);
  const places = changedPlaces(pixels, previous);
  const changed = new Uint8Array(places.map((at) => pixels[at] ?? 0).buffer);
  const colors = places.length > 0 ? quantize(changed, MAX_COLORS) : [];
  const indexes = new Uint8Array(pixels.length).fill(colors.length);
  const matched = applyPalette(changed, colors);
  for (let nth = 0; nth < matched.length; nth++) indexes[places[nth] ?? 0] = matched[nth] ?? 0;
  encoder.writeFrame(indexes, image.width, image.height, {
    palette: [...colors, [0, 0, 0]],
    delay: 1000 * seconds,
    transparent: previous !== undefined,
    transparentIndex: colors.length,
    dispose: KEEP_FRAME,
  });
  previous = pixels;
}

addEventListener("message", ({ data: frame }: MessageEvent<GifFrame>) => {
  addFrame(frame);
  if (frame.isLast) encoder.finish();
  postMessage((frame.isLast ? encoder.bytes() : undefined) satisfies GifReply);
});
