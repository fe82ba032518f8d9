// Handles hovering, clicking and dragging on the map. Rust decides what is under the pointer and what a drag changes.

import { clamp } from "../clamp";
import { followDrag, isPlainPress } from "../controls/dragging";
import { model, type Signpost, type Target } from "../engine";
import { activity, mapIsFree } from "../state/activity/activity";
import { pause, rewindTrip } from "../state/activity/player";
import { embedded, magnification } from "../state/frame/appearance";
import { aim, pan } from "../state/stage/camera";
import { pictureInfo } from "../state/stage/canvas";
import { request } from "../state/stage/picture";
import {
  dropOpenRoad,
  endGesture,
  enter,
  gesture,
  hover,
  openRoad,
  type Pixel,
  stretchRoad,
  unhover,
} from "../state/stage/pointer";
import { deselect, pickState, select } from "../state/stage/selection";
import { dropTool, isPlacing, showsStateGraph, tool, view } from "../state/stage/view";
import { addJunction, moveBiostation } from "../state/work/building";
import { canSign, toggleBan } from "../state/work/signs";
import { style } from "../state/work/style";
import { current, edit, tryEdit } from "../state/work/work";
import { editMinutes } from "./MinutesField";
import { chooseDirections } from "./RoadChooser";

/** Returns the pixels by which a press may miss its target, or may move and still be a click. A finger needs more. */
const tolerance = (event: PointerEvent): number => (event.pointerType === "touch" ? 12 : 4);

const pixelOf = (event: MouseEvent): Pixel => [
  event.offsetX / magnification.value,
  event.offsetY / magnification.value,
];
const targetAt = (event: PointerEvent): Target | undefined =>
  model.hit(request.value, ...pixelOf(event), tolerance(event));

const junctionOf = (target: Target | undefined): number | undefined =>
  target?.kind === "junction" ? target.junction : undefined;

function editableSignpost(pixel: Pixel): Signpost | undefined {
  if (embedded || !current.value || !mapIsFree.value || showsStateGraph.value || tool.value === "junction")
    return undefined;
  return model.signpost_at(request.value, ...pixel);
}

function canDrag(target: Target): boolean {
  if (["exit", "state", "turn"].includes(target.kind) || embedded || !current.value || !mapIsFree.value)
    return false;
  if (target.kind !== "junction") return true;
  return (
    view.value === "map" &&
    (tool.value === "road" || (!isPlacing.value && pictureInfo.value?.is_close === true))
  );
}

/**
 * Handles a click with the Add road tool. The first click starts a road at a junction, and the second ends it at
 * another junction. A second click anywhere else cancels the road.
 */
function clickForRoad(junction: number | undefined, pixel: Pixel): void {
  const from = openRoad.value?.from;
  dropOpenRoad();
  if (junction === undefined || junction === from) return;
  if (from === undefined) stretchRoad(junction, pixel);
  else edit({ kind: "add-road", from, to: junction });
}

function click(target: Target | undefined, pixel: Pixel): void {
  const junction = junctionOf(target);
  const signpost = junction ? undefined : editableSignpost(pixel);
  const { onMapClick } = activity.value;
  if (onMapClick) {
    if (target) onMapClick(target);
  } else if (style.value.edits === "places" && isPlacing.value && !showsStateGraph.value) {
    const wanted = model.pinned(request.value, tool.value === "box" ? "bird-box" : "biostation", ...pixel);
    if (wanted) edit(wanted);
    dropTool();
  } else if (target?.kind === "landmark") {
    select(target.landmark === "biostation" ? 1 : current.value?.bird_box);
  } else if (tool.value === "box" && junction) {
    edit({ kind: "bird-box", junction });
    dropTool();
  } else if (tool.value === "biostation" && junction) {
    moveBiostation(junction);
    dropTool();
  } else if (tool.value === "junction" && !junction) {
    const [x, y] = model.point_at(request.value, ...pixel) ?? [];
    if (x !== undefined && y !== undefined) addJunction([x, y]);
  } else if (tool.value === "road" && (junction || openRoad.value)) {
    clickForRoad(junction, pixel);
  } else if (signpost) {
    editMinutes(signpost, pixel);
  } else if (target?.kind === "exit") {
    if (canSign.value) chooseDirections(target.exit, pixel);
  } else if (target?.kind === "turn") {
    if (canSign.value) toggleBan(target);
  } else if (target?.kind === "state") {
    pickState({ exit: target.exit, homeward: target.homeward });
  } else if (junction || !target) {
    select(junction);
  }
}

function beginDrag(target: Target | undefined, pixel: Pixel): void {
  if (!target) {
    enter({ kind: "panning" });
    return;
  }
  pause();
  dropOpenRoad();
  if (target.kind === "landmark") {
    deselect();
    rewindTrip();
  }
  // Panning by nothing fixes the camera where it is, so that it does not follow the tractor during the drag.
  if (aim.value.kind !== "fit") pan(0, 0);
  if (target.kind === "junction" && tool.value === "road")
    enter({ kind: "drawing", from: target.junction, to: pixel, hasLeft: false });
  else enter({ kind: "moving", target });
}

function moveTo(target: Target, pixel: Pixel): void {
  // Keep a dragged junction or pin inside the canvas, even if the pointer leaves it.
  const { width, height } = request.value;
  const within: Pixel = [clamp(pixel[0], 0, width), clamp(pixel[1], 0, height)];
  const wanted = model.dragged(
    request.value,
    target,
    ...(["junction", "landmark"].includes(target.kind) ? within : pixel),
  );
  if (wanted) tryEdit(wanted);
}

function move(event: PointerEvent): void {
  const [before, pixel] = [gesture.value, pixelOf(event)];
  if (
    before.kind === "pressed" &&
    Math.hypot(pixel[0] - before.start[0], pixel[1] - before.start[1]) > tolerance(event)
  )
    beginDrag(before.grabs ? before.target : undefined, pixel);
  const now = gesture.value;
  if (now.kind === "moving") moveTo(now.target, pixel);
  if (now.kind === "drawing") {
    const over = targetAt(event);
    hover(over);
    enter({ ...now, to: pixel, hasLeft: now.hasLeft || junctionOf(over) !== now.from });
  }
}

function finish(event: PointerEvent): void {
  const last = gesture.value;
  if (last.kind === "pressed" && !embedded) click(last.target, last.start);
  if (last.kind === "drawing") {
    const to = junctionOf(targetAt(event));
    // A drag that never left its junction was an unsteady click, so it must not add a road from the junction to itself.
    if (!last.hasLeft) clickForRoad(last.from, last.to);
    else if (to) edit({ kind: "add-road", from: last.from, to });
  }
  endGesture();
}

function onDown(canvas: HTMLCanvasElement, event: PointerEvent): void {
  if (!isPlainPress(event)) return;
  followDrag(event, canvas, { move, finish, cancel: endGesture });
  const target = targetAt(event);
  enter({ kind: "pressed", start: pixelOf(event), target, grabs: target !== undefined && canDrag(target) });
}

function onHover(canvas: HTMLCanvasElement, event: PointerEvent): void {
  if (gesture.value.kind !== "idle") return;
  const target = targetAt(event);
  hover(target);
  const signpost = junctionOf(target) || openRoad.value ? undefined : editableSignpost(pixelOf(event));
  canvas.style.cursor = target?.kind === "landmark" ? "move" : signpost ? "text" : target ? "pointer" : "";
  const roadTooltip =
    target?.kind === "exit" && canSign.value ? "Click to make this road one-way, or to close it" : "";
  canvas.title = signpost ? "Click to change this time" : roadTooltip;
  if (openRoad.value) stretchRoad(openRoad.value.from, pixelOf(event));
}

export function listenForPointer(canvas: HTMLCanvasElement): void {
  canvas.addEventListener("pointerdown", (event) => onDown(canvas, event));
  canvas.addEventListener("pointermove", (event) => onHover(canvas, event));
  canvas.addEventListener("pointerleave", unhover);
}
