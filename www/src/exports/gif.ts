// Exports the current timeline as an animated GIF. The page paints one frame at a time, and a worker encodes it.
import { FigurePainter, model } from "../engine";
import type { GifFrame, GifReply } from "../engine/gifWorker";
import GifWorker from "../engine/gifWorker?worker&inline";
import { timeline } from "../state/activity/activity";
import { warn } from "../state/frame/notice";
import { text } from "../state/work/work";
import { download } from "./download";
import { exportRequest, hiddenCanvas, NO_PICTURE } from "./files";

/** The most pixels along the picture's longer side, not counting the border with the answer and the legend. */
const LONGEST_SIDE = 1000;
const LARGEST_PIXEL_RATIO = 2;

/**
 * Makes and downloads the GIF. `progress` receives the fraction done, and then `undefined` when the export stops.
 * Returns a function that cancels the export.
 */
export function downloadGif(progress: (done: number | undefined) => void): () => void {
  const { name, overlay } = timeline.value.film;
  const [request, filmedText] = [{ ...exportRequest(), overlay }, text.value];
  const shots = model.film(request);
  const width = request.width * (overlay.kind === "mistake" ? 2 : 1);
  const pixelRatio = Math.min(LARGEST_PIXEL_RATIO, LONGEST_SIDE / Math.max(width, request.height));
  const [context, worker] = [hiddenCanvas(), new GifWorker()];
  let painter: FigurePainter | undefined = new FigurePainter(context);
  let sent = 0;

  const stop = (why?: string): void => {
    worker.terminate();
    painter?.free();
    painter = undefined;
    progress(undefined);
    if (why) warn(why);
  };
  const sendFrame = (): void => {
    const shot = shots[sent];
    if (text.value !== filmedText) stop("The map changed, so the GIF was not finished.");
    else if (!shot || !painter?.paint(model, { ...request, overlay: shot.overlay }, pixelRatio))
      stop(NO_PICTURE);
    else {
      progress(sent++ / shots.length);
      const image = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
      const frame: GifFrame = { image, seconds: shot.seconds, isLast: sent === shots.length };
      worker.postMessage(frame, [image.data.buffer]);
    }
  };
  worker.onerror = (event): void => {
    event.preventDefault();
    stop("The GIF could not be made: its encoder failed.");
  };
  worker.onmessage = ({ data: file }: MessageEvent<GifReply>): void => {
    if (!painter) return;
    if (file) {
      download(`biotrip-${name}.gif`, file, "image/gif");
      stop();
    } else sendFrame();
  };
  sendFrame();
  return () => stop();
}
