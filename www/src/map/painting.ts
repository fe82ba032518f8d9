// Repaints a canvas, at most once per frame, whenever anything that it shows has changed.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { model, Painter, type Pane, type PictureInfo, type PictureRequest } from "../engine";
import { isStepwise, playing } from "../state/activity/player";
import { magnification } from "../state/frame/appearance";
import { aim, moving } from "../state/stage/camera";
import { request as stageRequest } from "../state/stage/picture";
import { report } from "../state/work/work";

const pixelRatio = signal(devicePixelRatio);
/**
 * Whether the painter may reuse the old background, and paint it properly only when the movement stops. This is off
 * while the camera follows a search, because that camera never stops.
 */
const mayReuseBackground = computed(
  () => moving.value || (playing.value && isStepwise.value && aim.value.kind !== "follow"),
);

// The pixel ratio changes when the user zooms the browser or moves the window to another screen.
function watchPixelRatio(): void {
  pixelRatio.value = devicePixelRatio;
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, {
    once: true,
  });
}
watchPixelRatio();

/** Paints `canvas` on the next frame and after every change. Returns a function that stops the painting. */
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
      mayReuseBackground.value,
    );
    painted?.(info);
  };
  const paintSoon = (): void => {
    nextFrame ??= requestAnimationFrame(paint);
  };
  const stop = effect(() => {
    // Reading each signal subscribes this effect to it.
    for (const source of [request, report, mayReuseBackground, pixelRatio]) source.value;
    paintSoon();
  });
  // The browser may discard a canvas to free memory or after a graphics fault. It is blank when it is restored.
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
