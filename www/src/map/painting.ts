// Repaints a canvas, at most once a frame, when anything that it shows has changed.
import { effect, signal } from "@preact/signals";
import { Painter, type Pane, type Sight, studio } from "../engine";
import { magnification } from "../state/appearance";
import { frame } from "../state/frame";
import { report } from "../state/work";

/** True during a pan or zoom, when speed matters more than sharpness. */
export const moving = signal(false);

const pixelRatio = signal(devicePixelRatio);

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
  painted?: (sight: Sight | undefined) => void,
): () => void {
  const painter = new Painter(canvas);
  let request: number | undefined;
  const paint = (): void => {
    request = undefined;
    if (frame.value.width < 1 || frame.value.height < 1) return;
    const sight = studio.paint(
      painter,
      frame.value,
      pane,
      pixelRatio.value * magnification.value,
      moving.value,
    );
    painted?.(sight);
  };
  const stop = effect(() => {
    for (const source of [frame, report, moving, pixelRatio]) source.value;
    request ??= requestAnimationFrame(paint);
  });
  return () => {
    stop();
    cancelAnimationFrame(request ?? 0);
    painter.free();
  };
}
