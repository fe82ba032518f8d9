// Explanations that are shared by a panel and the caption under the map.
import { signal } from "@preact/signals";
import { model } from "../../engine";
import { derived, summary } from "./work";

/** The most roads for which all the wrong methods are run in one task. */
const MAX_ROADS_IN_ONE_TASK = 5000;

/** The reason why there is no trip, or `undefined` if there is a trip. */
export const noTrip = derived(() => model.no_trip());

const tasksRun = signal(0);
/**
 * The results of all the wrong methods. The list is empty until all have run. On a large map each method runs in a
 * separate task, so that the page stays responsive.
 */
export const comparisons = derived(() => {
  const runSoFar = tasksRun.value;
  if ((summary.value?.roads ?? 0) <= MAX_ROADS_IN_ONE_TASK || !model.attempt_another())
    return model.comparisons();
  setTimeout(() => {
    tasksRun.value = runSoFar + 1;
  });
  return [];
});
