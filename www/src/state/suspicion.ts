// The wrong output of the user's own program, when their text shows one.
import { computed } from "@preact/signals";
import { comparisons } from "./explanations";
import { current } from "./work";

export const wrongOutput = computed(() => current.value?.wrong_output);

/** The wrong methods that print the same on this map. One map is no proof of any. */
export const suspects = computed(() =>
  wrongOutput.value === undefined
    ? []
    : comparisons.value.filter(({ answer }) => answer === wrongOutput.value),
);
