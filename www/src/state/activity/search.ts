// The search, step by step.
import { computed } from "@preact/signals";
import { model } from "../../engine";
import { derived } from "../work/work";
import { workspace } from "../workspace/workspaces";
import type { Timeline } from "./timeline";

export const searchStep = computed(() => Math.floor(workspace.value.view.searchStep.value));
export const searchSoFar = derived(() => model.search_step(searchStep.value));

function moveSearch(step: number): void {
  workspace.value.view.searchStep.value = step;
}

export const searchTimeline: Timeline = {
  counts: "steps",
  film: { name: "search", overlay: { kind: "search", step: 0, quiet: false } },
  overlay: () => ({ kind: "search", step: searchStep.value, quiet: false }),
  step: () => searchStep.value,
  last: () => searchSoFar.value?.last,
  moveTo: moveSearch,
  advance(seconds) {
    // Slowly enough to read, unless that would take more than two minutes.
    workspace.value.view.searchStep.value += seconds * Math.max(0.7, (searchSoFar.value?.last ?? 0) / 120);
    return false;
  },
};
