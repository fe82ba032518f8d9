// Exports the map in the contest's input format.

import { computed } from "@preact/signals";
import { contest_text } from "../engine";
import { countsSeconds } from "../state/work/unit";
import { current, text } from "../state/work/work";

/** A warning about what contest text would leave out of this map, or `undefined` if nothing would be lost. */
export const contestTextLoss = computed((): string | undefined => {
  const lost = [
    current.value?.has_signs && "the signs",
    current.value?.turn_times && "the turn times",
    countsSeconds.value && "the word “seconds”",
  ].filter(Boolean);
  if (lost.length === 0) return undefined;
  return `Contest text cannot hold ${lost.join(" or ")}, so it describes a different map. A saved map or a link holds everything.`;
});

/** Returns only the map's numbers, for a program that reads integers. Throws if the text has an error. */
export const contestText = (): string => contest_text(text.value);
