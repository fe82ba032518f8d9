// The current view and the current tool. They depend on each other, because junctions and roads can be added only in
// the Map view.
import { computed, effect, signal } from "@preact/signals";
import { reducedMotion } from "../frame/appearance";
import { readOnly } from "../readOnly";
import { until } from "../until";
import { shownMap, summary } from "../work/work";
import type { Stage } from "../workspace/viewState";
import { workspace } from "../workspace/workspaces";
import { resetCamera } from "./camera";

export type Tool = "select" | "box" | "biostation" | "junction" | "road";

const LAYERS: Record<Stage, number> = { map: 0, route: 0, "first-sheet": 1, states: 2 };
const OPENING_MS_PER_LAYER = 1000;
const CLOSING_MS_PER_LAYER = 350;

const own = {
  /** The number of state graph layers that are shown. It is a fraction while the graph opens or closes. */
  layers: signal(0),
  tool: until<Tool>([shownMap], "select"),
};
export const { layers, tool } = readOnly(own);

/** Whether the map's layout has many crossings. */
export const isTangle = computed(() => summary.value?.map === "tangle");
export const view = computed<Stage>(
  () => workspace.value.view.stage.value ?? (isTangle.value ? "route" : "map"),
);
/** Whether the view shows the state graph. */
export const showsStateGraph = computed(() => LAYERS[view.value] > 0);
/** Whether the current tool places the bird box or the biostation. These tools work in every view. */
export const isPlacing = computed(() => tool.value === "box" || tool.value === "biostation");

export function showView(wanted: Stage): void {
  workspace.value.view.stage.value = wanted;
  resetCamera();
  if (wanted !== "map" && !isPlacing.value) dropTool();
}

/** Shows the current view at once, without the animation that opens or closes the state graph. */
export function skipViewAnimation(): void {
  own.layers.value = LAYERS[view.value];
}

export function pickTool(wanted: Tool): void {
  if (view.value !== "map" && (wanted === "junction" || wanted === "road")) showView("map");
  // Store the view as the user's choice. Otherwise the view would switch during editing if the map became tangled.
  workspace.value.view.stage.value = view.value;
  own.tool.value = wanted;
}

export function dropTool(): void {
  own.tool.value = "select";
}

/** Animates the state graph opening or closing whenever the view needs a different number of layers. */
export function animateLayers(): void {
  effect(() => {
    const [from, to, start] = [layers.peek(), LAYERS[view.value], performance.now()];
    const duration = Math.abs(to - from) * (to > from ? OPENING_MS_PER_LAYER : CLOSING_MS_PER_LAYER);
    let nextFrame = 0;
    const move = (): void => {
      if (layers.peek() === to) return;
      const progress = reducedMotion.peek() ? 1 : (performance.now() - start) / duration;
      own.layers.value = progress < 1 ? from + (to - from) * progress : to;
      nextFrame = requestAnimationFrame(move);
    };
    move();
    return () => cancelAnimationFrame(nextFrame);
  });
}
