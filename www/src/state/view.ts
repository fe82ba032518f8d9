// The whole map or the route, and the tool in hand. Each limits the other: nothing can be drawn on the route.
import { computed, signal } from "@preact/signals";
import type { View } from "../engine";
import { resetCamera } from "./camera";
import { readOnly } from "./readOnly";
import { summary } from "./work";

export type Tool = "select" | "box" | "junction" | "road";

const own = {
  /** The user's choice. Without one the page picks what suits the map. */
  chosenView: signal<View | undefined>(),
  tool: signal<Tool>("select"),
};
export const { chosenView, tool } = readOnly(own);

export const isTangle = computed(() => summary.value?.map === "tangle");
export const view = computed<View>(() => chosenView.value ?? (isTangle.value ? "route" : "map"));

export function showView(wanted: View): void {
  own.chosenView.value = wanted;
  resetCamera();
  if (wanted === "route" && tool.value !== "box") dropTool();
}

/** For a view that the user did not just ask for, so the camera and the tool stay. `undefined` suits the map. */
export function resetView(to?: View): void {
  own.chosenView.value = to;
}

export function pickTool(wanted: Tool): void {
  if (view.value === "route" && (wanted === "junction" || wanted === "road")) showView("map");
  // Chosen for good, or a map that grew tangled would switch views under the pointer.
  own.chosenView.value = view.value;
  own.tool.value = wanted;
}

export function dropTool(): void {
  own.tool.value = "select";
}
