// Where the camera points.
import { computed, signal } from "@preact/signals";
import { clamp } from "../../clamp";
import { type Aim, model, type SavedCamera } from "../../engine";
import { readOnly } from "../readOnly";
import { openings, summary } from "../work/work";
import { workspace } from "../workspace/workspaces";
import { pictureInfo } from "./canvas";
import { select } from "./selection";

const own = {
  /** True during a pan or zoom, when speed matters more than sharpness. */
  moving: signal(false),
};
export const { moving } = readOnly(own);
/** The user's choice. Without one, the page picks what suits the map. */
export const chosenAim = computed(() => workspace.value.view.aim.value);

const isThin = computed(() => summary.value?.map === "thin");
const junctionCount = computed(() => summary.value?.junctions);

function suitableAim(): Aim {
  // The aim changes with the map, also through undo, but not with its trip: an edit is easier to see if the camera stays.
  openings.value;
  junctionCount.value;
  return model.trip_aim() ?? (isThin.value ? { kind: "follow", scale: undefined } : { kind: "fit" });
}

export const aim = computed<Aim>(() => chosenAim.value ?? suitableAim());

/** Whether it takes in the same part of the map at any size. */
export const isFitted = ({ kind }: Aim): boolean => kind === "fit" || kind === "area";

/** Leaves the aim to the page again. */
export function resetCamera(): void {
  workspace.value.view.aim.value = undefined;
}

export function placeCamera(camera: SavedCamera): void {
  workspace.value.view.aim.value = { kind: "free", camera };
}

/** Without a scale, comes close enough to read the turns. */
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

/** Holds the camera where it is, shifted by so many pixels. */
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
