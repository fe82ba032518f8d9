// What is being looked at. None of it changes the work.

import { computed, signal } from "@preact/signals";
import { clamp } from "../clamp";
import { type Aim, type Overlay, type Sight, studio, type Target, type View } from "../engine";
import { magnification } from "./appearance";
import { summary } from "./work";

export const PANELS = ["Trip", "Search", "Compare", "Chart", "Lessons"] as const;
export type Panel = (typeof PANELS)[number];
export type Tool = "select" | "box" | "junction" | "road";
export type DialogName = "new" | "open" | "share" | "help";

export const panel = signal<Panel>("Trip");
/** Beside the map, the panel starts folded unless there is plenty of room. */
export const panelOpen = signal(!matchMedia("(min-width: 900px) and (max-width: 1199px)").matches);
export const dialog = signal<DialogName | undefined>();
export const tool = signal<Tool>("select");
export const selected = signal<number | undefined>();
export const hovered = signal<Target | undefined>();
export const held = signal<Target | undefined>();
export const sketch = signal<[number, number] | undefined>();
/** Something that a panel is pointing out on the map, in place of the trip. */
export const spotlight = signal<Overlay | undefined>();
/** Of the map's canvas, in CSS pixels. */
export const size = signal({ width: 0, height: 0 });
/** Whether a close-up fits on the map without hiding most of it. */
export const roomy = computed(
  () => Math.min(size.value.width, size.value.height) >= 480 * magnification.value,
);
/** What the last picture showed. */
export const sight = signal<Sight | undefined>();

/** The user's choices. Without them the page picks what suits the map. */
export const chosenView = signal<View | undefined>();
export const chosenAim = signal<Aim | undefined>();

const mapState = computed(() => summary.value?.map);
export const isTangle = computed(() => mapState.value === "tangle");
export const view = computed<View>(() => chosenView.value ?? (isTangle.value ? "route" : "map"));
export const aim = computed<Aim>(
  () =>
    chosenAim.value ?? (mapState.value === "thin" ? { kind: "follow", scale: undefined } : { kind: "fit" }),
);

export function showPanel(name: Panel): void {
  spotlight.value = undefined;
  panel.value = name;
  panelOpen.value = true;
}

export function showView(wanted: View): void {
  chosenView.value = wanted;
  chosenAim.value = undefined;
  if (wanted === "route" && tool.value !== "box") tool.value = "select";
}

export function pickTool(wanted: Tool): void {
  if (view.value === "route" && (wanted === "junction" || wanted === "road")) showView("map");
  // Chosen for good, or a map that grew tangled would switch views under the pointer.
  chosenView.value = view.value;
  tool.value = wanted;
}

export function fit(): void {
  studio.refit();
  chosenAim.value = { kind: "fit" };
}

/** Holds the camera where it is, shifted by so many pixels. */
export function pan(right: number, down: number): void {
  const camera = sight.value?.camera;
  if (!camera) return;
  const { x, y, scale } = camera;
  chosenAim.value = { kind: "free", camera: { x: x + right / scale, y: y - down / scale, scale } };
}

export function toggleFollow(): void {
  if (aim.value.kind === "follow") pan(0, 0);
  else chosenAim.value = { kind: "follow", scale: undefined };
}

export function zoomBy(factor: number): void {
  if (!sight.value) return;
  const { camera, scales } = sight.value;
  const scale = clamp(camera.scale * factor, ...scales);
  chosenAim.value =
    aim.value.kind === "follow" ? { kind: "follow", scale } : { kind: "free", camera: { ...camera, scale } };
}

/** Follows the tractor, unless it is already in view and large enough to read. */
export function bringTractorIntoView(): void {
  const tooSmall = sight.value?.wants_close_up;
  if (aim.value.kind !== "follow" && (tooSmall || aim.value.kind !== "fit")) {
    chosenAim.value = { kind: "follow", scale: tooSmall ? undefined : sight.value?.camera.scale };
  }
}

export function goToJunction(junction: number): void {
  selected.value = junction;
  if (aim.value.kind !== "fit" || !sight.value?.is_close) chosenAim.value = { kind: "junction", junction };
}
