// Hovering, clicking and dragging things on the map. What a point or a drag means is Rust's to say.

import { clamp } from "../clamp";
import { studio, type Target } from "../engine";
import { embedded, magnification } from "../state/appearance";
import { addJunction } from "../state/building";
import { aim, pan } from "../state/camera";
import { pictureInfo } from "../state/canvas";
import { exits, takeTowards } from "../state/drive";
import { endGroup } from "../state/history";
import { request } from "../state/picture";
import { pause } from "../state/player";
import { grab, held, hover, release, sketch, sketchRoadTo, unhover } from "../state/pointer";
import { pickState, select } from "../state/selection";
import { dropTool, tool, view } from "../state/view";
import { current, edit } from "../state/work";

type Pixel = [number, number];
type Press = { pointer: number; start: Pixel; target: Target | undefined; moved: boolean };

/** In pixels: how far a click may stray, and how far a pointer may miss. */
const slack = (event: PointerEvent): number => (event.pointerType === "touch" ? 12 : 4);

let press: Press | undefined;

const pixelOf = (event: PointerEvent): Pixel => [
  event.offsetX / magnification.value,
  event.offsetY / magnification.value,
];
const targetAt = (event: PointerEvent): Target | undefined =>
  studio.hit(request.value, ...pixelOf(event), slack(event));

function canDrag(target: Target): boolean {
  if (target.kind === "exit" || target.kind === "state" || embedded || !current.value || exits.value)
    return false;
  if (target.kind !== "junction") return true;
  return (
    view.value === "map" &&
    (tool.value === "road" || (tool.value !== "box" && pictureInfo.value?.is_close === true))
  );
}

function click(target: Target | undefined, pixel: Pixel): void {
  const junction = target?.kind === "junction" ? target.junction : undefined;
  if (exits.value) {
    if (target) takeTowards(target);
  } else if (tool.value === "box" && junction) {
    edit({ kind: "bird-box", junction });
    dropTool();
  } else if (tool.value === "junction" && !junction) {
    const [x, y] = studio.point_at(request.value, ...pixel) ?? [];
    if (x !== undefined && y !== undefined) addJunction([x, y]);
  } else if (target?.kind === "state") {
    pickState({ exit: target.exit, homeward: target.homeward });
  } else if (target?.kind === "exit") {
    select(studio.origin(target.exit));
  } else if (junction || !target) {
    select(junction);
  }
}

function onDown(canvas: HTMLCanvasElement, event: PointerEvent): void {
  // A second finger makes a pinch, not a click.
  if (press) press.moved = true;
  if (press || event.button !== 0) return;
  press = { pointer: event.pointerId, start: pixelOf(event), target: targetAt(event), moved: false };
  canvas.setPointerCapture(event.pointerId);
  if (press.target && canDrag(press.target)) grab(press.target);
}

function onMove(canvas: HTMLCanvasElement, event: PointerEvent): void {
  const pixel = pixelOf(event);
  if (
    press?.pointer === event.pointerId &&
    !press.moved &&
    Math.hypot(pixel[0] - press.start[0], pixel[1] - press.start[1]) > slack(event)
  ) {
    press.moved = true;
    if (held.value) pause();
    if (held.value && aim.value.kind !== "fit") pan(0, 0);
  }
  const drawing = held.value?.kind === "junction" && tool.value === "road";
  if (!press || drawing) {
    const target = targetAt(event);
    hover(target);
    canvas.style.cursor = target ? "pointer" : "";
  }
  if (!press?.moved || !held.value || press.pointer !== event.pointerId) return;
  if (drawing) {
    sketchRoadTo(pixel);
    return;
  }
  // A junction stays in sight even if the pointer leaves the map.
  const { width, height } = request.value;
  const within: Pixel = [clamp(pixel[0], 0, width), clamp(pixel[1], 0, height)];
  const wanted = studio.dragged(
    request.value,
    held.value,
    ...(held.value.kind === "junction" ? within : pixel),
  );
  if (wanted) edit(wanted, "drag");
}

function onUp(event: PointerEvent): void {
  if (press?.pointer !== event.pointerId) return;
  if (!press.moved && !embedded) click(press.target, press.start);
  const end = sketch.value && targetAt(event);
  if (held.value?.kind === "junction" && end?.kind === "junction")
    edit({ kind: "add-road", from: held.value.junction, to: end.junction });
}

/** Comes after every kind of ending: a release, a cancelled touch, a release outside the window. */
function onRelease(event: PointerEvent): void {
  if (press?.pointer !== event.pointerId) return;
  press = undefined;
  endGroup();
  release();
}

export function listenForPointer(canvas: HTMLCanvasElement): void {
  canvas.addEventListener("pointerdown", (event) => onDown(canvas, event));
  canvas.addEventListener("pointermove", (event) => onMove(canvas, event));
  canvas.addEventListener("pointerup", onUp);
  for (const ending of ["pointerup", "pointercancel", "lostpointercapture"] as const)
    canvas.addEventListener(ending, onRelease);
  canvas.addEventListener("pointerleave", unhover);
}
