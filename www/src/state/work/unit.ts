// The unit of the map's times, for labelling numbers.
import { computed } from "@preact/signals";
import { summary } from "./work";

export const countsSeconds = computed(() => summary.value?.unit === "seconds");

export const unit = computed(() =>
  countsSeconds.value
    ? ({ word: "seconds", heading: "Seconds", symbol: "s" } as const)
    : ({ word: "minutes", heading: "Minutes", symbol: "min" } as const),
);
