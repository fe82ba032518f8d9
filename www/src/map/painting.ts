// Repaints a canvas, at most once a frame, when anything that it shows has changed.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { model, Painter, type Pane, type PictureInfo, type PictureRequest } from "../engine";
import { isStepwise, playing } from "../state/activity/player";
import { magnification } from "../state/frame/appearance";
import { aim, moving } from "../state/stage/camera";
import { request as stageRequest } from "../state/stage/picture";
import { report } from "../state/work/work";

const pixelRatio = signal(devicePixelRatio);
/** A camera that follows a search never rests, so it could not wait for a rest to paint again. */
const hurried = computed(
  () => moving.value || (playing.value && isStepwise.value && aim.value.kind !== "follow"),
);

// Browser zoom and a move to another screen both change the ratio.
function watchPixelRatio(): void {
  pixelRatio.value = devicePixelRatio;
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, {
    once: true,
  });
}
watchPixelRatio();

/** Returns a function that stops it. */
export function keepPainted(
  canvas: HTMLCanvasElement,
  pane: Pane,
  painted?: (info: PictureInfo | undefined) => void,
  request: ReadonlySignal<PictureRequest> = stageRequest,
): () => void {
  const painter = new Painter(canvas);
  let nextFrame: number | undefined;
  const paint = (): void => {
    nextFrame = undefined;
    if (request.value.width < 1 || request.value.height < 1) return;
    const info = model.paint(
      painter,
      request.value,
      pane,
      pixelRatio.value * magnification.value,
      hurried.value,
    );
    painted?.(info);
  };
  const paintSoon = (): void => {
    nextFrame ??= requestAnimationFrame(paint);
  };
  const stop = effect(() => {
    for (const source of [request, report, hurried, pixelRatio]) source.value;
    paintSoon();
  });
  // A canvas that the browser took away, to free memory or after a graphics fault, comes back empty.
  const paintAgain = (): void => {
    painter.forget_background();
    paintSoon();
  };
  const surfaces = [canvas, painter.background_canvas()];
  for (const surface of surfaces) surface.addEventListener("contextrestored", paintAgain);
  return () => {
    for (const surface of surfaces) surface.removeEventListener("contextrestored", paintAgain);
    stop();
    cancelAnimationFrame(nextFrame ?? 0);
    painter.free();
  };
}
