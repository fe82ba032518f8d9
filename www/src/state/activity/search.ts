// The timeline of the search, which plays one step at a time.
import { computed } from "@preact/signals";
import { model } from "../../engine";
import { derived } from "../work/work";
import { workspace } from "../workspace/workspaces";
import type { Timeline } from "./timeline";

/** The usual speed, which leaves time to read each step's sentence. */
const MIN_STEPS_PER_SECOND = 0.7;
/** The longest that a whole search plays at normal speed. */
const MAX_PLAYING_SECONDS = 120;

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
    // Play slowly enough to read, but speed up a long search so that it ends in time.
    workspace.value.view.searchStep.value +=
      seconds * Math.max(MIN_STEPS_PER_SECOND, (searchSoFar.value?.last ?? 0) / MAX_PLAYING_SECONDS);
    return false;
  },
};
