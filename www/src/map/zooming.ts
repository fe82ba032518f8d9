// Pans and zooms the map by drag, wheel and pinch. d3-zoom reads the gestures, and the page's state holds the camera.
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { clamp } from "../clamp";
import { embedded, magnification } from "../state/frame/appearance";
import { aim, followTractor, placeCamera, startMoving, stopMoving } from "../state/stage/camera";
import { pictureInfo, size } from "../state/stage/canvas";
import { grabbed } from "../state/stage/pointer";

/** The factor by which one press of a zoom button or key changes the scale. */
export const ZOOM_STEP = 1.5;

/** d3-zoom's usual zoom for one pixel and for one line of scrolling, as powers of two, indexed by `deltaMode`. */
const DOUBLINGS_PER_UNIT = [0.002, 0.05];
const PINCH_GAIN = 10;
const MAX_PINCH_DOUBLINGS = 0.5;

type GestureStart = MouseEvent | TouchEvent;

/**
 * Returns whether this gesture should move the camera. When embedded, the plain wheel and one finger scroll the host
 * page instead. A trackpad's pinch arrives as a wheel event with Ctrl held.
 */
function isForCamera(event: GestureStart): boolean {
  if (event instanceof WheelEvent) return !embedded || event.ctrlKey || event.metaKey;
  if (event instanceof MouseEvent) return event.button === 0 && !event.ctrlKey;
  return !embedded || (event.touches.length > 1 && event.cancelable);
}

/**
 * Returns how far a wheel event zooms, as a power of two. A pinch arrives as tiny steps with Ctrl held, so those are
 * amplified. A real wheel with Ctrl held sends large steps, so the result is capped.
 */
function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const doublings = -deltaY * (DOUBLINGS_PER_UNIT[deltaMode] ?? 1);
  return ctrlKey ? clamp(PINCH_GAIN * doublings, -MAX_PINCH_DOUBLINGS, MAX_PINCH_DOUBLINGS) : doublings;
}

export function listenForZoom(canvas: HTMLCanvasElement): void {
  const surface = select(canvas);
  const behaviour = zoom<HTMLCanvasElement, unknown>();
  let gestures = 0;

  // Other code moves the camera too, so copy its position into d3-zoom at the start of each gesture.
  const accepts = (event: GestureStart): boolean => {
    if (!pictureInfo.value || grabbed.value || !isForCamera(event)) return false;
    if (gestures === 0) {
      const { camera, scales } = pictureInfo.value;
      const k = camera.scale * magnification.value;
      surface.property(
        "__zoom",
        zoomIdentity
          .translate(size.value.width / 2 - k * camera.x, size.value.height / 2 + k * camera.y)
          .scale(k),
      );
      behaviour.scaleExtent([scales[0] * magnification.value, scales[1] * magnification.value]);
    }
    return true;
  };

  const onZoom = ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>): void => {
    const scale = k / magnification.value;
    startMoving();
    if (aim.value.kind === "follow" && sourceEvent instanceof WheelEvent) followTractor(scale);
    else placeCamera({ x: (size.value.width / 2 - x) / k, y: (y - size.value.height / 2) / k, scale });
  };

  behaviour
    .filter(accepts)
    .wheelDelta(wheelDelta)
    .on("start", () => gestures++)
    .on("zoom", onZoom)
    .on("end", () => {
      gestures--;
      stopMoving();
    });
  surface.call(behaviour).on("dblclick.zoom", null);
  // Stop the browser from treating a finger's drag as a scroll, which it would keep doing if the drag became a pinch.
  canvas.addEventListener(
    "touchmove",
    (event) => grabbed.value && event.cancelable && event.preventDefault(),
    { passive: false },
  );
}
