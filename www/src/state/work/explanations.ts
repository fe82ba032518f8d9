// What both a panel and the caption under the map say.
import { signal } from "@preact/signals";
import { model } from "../../engine";
import { derived, summary } from "./work";

const MOST_ROADS_AT_ONCE = 5000;

/** Why there is no trip, when there is none. */
export const noTrip = derived(() => model.no_trip());

const turns = signal(0);
/** Empty until all are known. On a large map each wrong method gets a task of its own, so the page never stands still. */
export const comparisons = derived(() => {
  const turn = turns.value;
  if ((summary.value?.roads ?? 0) <= MOST_ROADS_AT_ONCE || !model.attempt_another())
    return model.comparisons();
  setTimeout(() => {
    turns.value = turn + 1;
  });
  return [];
});
