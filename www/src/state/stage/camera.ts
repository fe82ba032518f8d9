// The camera: where it points, and the actions that pan and zoom it.
import { computed, signal } from "@preact/signals";
import { clamp } from "../../clamp";
import { type Aim, model, type SavedCamera } from "../../engine";
import { readOnly } from "../readOnly";
import { shownMap, summary } from "../work/work";
import { workspace } from "../workspace/workspaces";
import { pictureInfo } from "./canvas";
import { select } from "./selection";

const own = {
  /** Whether the user is panning or zooming. Speed then matters more than sharpness. */
  moving: signal(false),
};
export const { moving } = readOnly(own);
/** The aim that the user has chosen. If it is `undefined`, the page picks one that suits the map. */
export const chosenAim = computed(() => workspace.value.view.aim.value);

const isThin = computed(() => summary.value?.map === "thin");
const junctionCount = computed(() => summary.value?.junctions);

function suitableAim(): Aim {
  // Read these signals so that the aim is chosen again for another map, also after undo. The aim does not follow the
  // trip, because an edit is easier to see if the camera stays still.
  shownMap.value;
  junctionCount.value;
  return model.trip_aim() ?? (isThin.value ? { kind: "follow", scale: undefined } : { kind: "fit" });
}

export const aim = computed<Aim>(() => chosenAim.value ?? suitableAim());

/** Returns whether an aim shows the same part of the map at any window size. */
export const isFitted = ({ kind }: Aim): boolean => kind === "fit" || kind === "area";

/** Discards the user's aim, so that the page chooses one again. */
export function resetCamera(): void {
  workspace.value.view.aim.value = undefined;
}

export function placeCamera(camera: SavedCamera): void {
  workspace.value.view.aim.value = { kind: "free", camera };
}

/** Makes the camera follow the tractor. Without a scale, it zooms in far enough for the turns to be read. */
export function followTractor(scale?: number): void {
  workspace.value.view.aim.value = { kind: "follow", scale };
}

export function startMoving(): void {
  own.moving.value = true;
}

export function stopMoving(): void {
  own.moving.value = false;
}

export function fit(): void {
  model.refit();
  workspace.value.view.aim.value = { kind: "fit" };
}

/** Moves the camera by a number of pixels, and fixes it there. */
export function pan(right: number, down: number): void {
  const camera = pictureInfo.value?.camera;
  if (!camera) return;
  const { x, y, scale } = camera;
  placeCamera({ x: x + right / scale, y: y - down / scale, scale });
}

export function toggleFollow(): void {
  if (aim.value.kind === "follow") pan(0, 0);
  else followTractor();
}

export function zoomBy(factor: number): void {
  if (!pictureInfo.value) return;
  const { camera, scales } = pictureInfo.value;
  const scale = clamp(camera.scale * factor, ...scales);
  if (aim.value.kind === "follow") followTractor(scale);
  else placeCamera({ ...camera, scale });
}

/** Follows the tractor, unless it is already in view and large enough to read. */
export function bringTractorIntoView(): void {
  const tooSmall = pictureInfo.value?.wants_close_up;
  if (aim.value.kind !== "follow" && (tooSmall || !isFitted(aim.value))) {
    followTractor(tooSmall ? undefined : pictureInfo.value?.camera.scale);
  }
}

export function goToJunction(junction: number): void {
  select(junction);
  if (aim.value.kind !== "fit" || !pictureInfo.value?.is_close)
    workspace.value.view.aim.value = { kind: "junction", junction };
}
