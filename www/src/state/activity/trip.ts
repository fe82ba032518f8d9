// The timeline of the tractor driving the best trip.
import { computed } from "@preact/signals";
import { model } from "../../engine";
import { reducedMotion } from "../frame/appearance";
import { readOnly } from "../readOnly";
import { until } from "../until";
import { derived, summary, text } from "../work/work";
import { workspace } from "../workspace/workspaces";
import type { Timeline } from "./timeline";

const own = {
  hasMovedSinceEdit: until([text], false),
};
export const { hasMovedSinceEdit } = readOnly(own);
/** The number of legs driven, plus the fraction of the current one. */
export const tripStep = computed(() => workspace.value.view.tripStep.value);

const shownStep = computed(() => (reducedMotion.value ? Math.floor(tripStep.value) : tripStep.value));
export const progress = derived(() => model.progress(shownStep.value));

export function moveTrip(step: number): void {
  workspace.value.view.tripStep.value = Math.max(step, 0);
}

export const tripTimeline: Timeline = {
  counts: "legs",
  film: { name: "trip", overlay: { kind: "trip", step: 0 } },
  overlay: () => ({ kind: "trip", step: shownStep.value }),
  step: () => tripStep.value,
  last: () => summary.value?.legs,
  moveTo(step) {
    own.hasMovedSinceEdit.value = true;
    moveTrip(step);
  },
  advance(seconds) {
    moveTrip(model.advance(tripStep.value, seconds));
    return false;
  },
};
