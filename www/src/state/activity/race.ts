// The race in Compare, which plays a wrong method beside the right one.
import { batch, computed, signal } from "@preact/signals";
import { type Mistake, model } from "../../engine";
import { reducedMotion } from "../frame/appearance";
import { readOnly } from "../readOnly";
import { showsStateGraph, showView } from "../stage/view";
import { until } from "../until";
import { derived, shownMap } from "../work/work";
import type { Timeline } from "./timeline";

const own = {
  chosen: until<Mistake | undefined>([shownMap], undefined),
  /** The step of the race. While it is `undefined`, the picture shows where the method goes wrong. */
  raceStep: signal<number | undefined>(),
};
export const { raceStep } = readOnly(own);

export const racedMistake = computed(() => (showsStateGraph.value ? undefined : own.chosen.value));
const shownStep = computed(() =>
  raceStep.value && reducedMotion.value ? Math.floor(raceStep.value) : raceStep.value,
);
const race = derived(() => racedMistake.value && model.race_step(racedMistake.value, shownStep.value));

export function startRace(mistake: Mistake): void {
  batch(() => {
    if (showsStateGraph.value) showView("map");
    own.chosen.value = mistake;
    own.raceStep.value = undefined;
  });
}

export function endRace(): void {
  own.chosen.value = undefined;
}

export function moveRace(step: number | undefined): void {
  own.raceStep.value = step;
}

export const raceTimeline = computed((): Timeline | undefined => {
  const mistake = racedMistake.value;
  if (!mistake) return undefined;
  return {
    counts: "legs",
    film: { name: "comparison", overlay: { kind: "mistake", mistake, step: 0, right: false } },
    overlay: () => ({ kind: "mistake", mistake, step: shownStep.value, right: false }),
    step: () => raceStep.value ?? 0,
    last: () => race.value?.last,
    moveTo: moveRace,
    advance(seconds) {
      const from = raceStep.value ?? 0;
      const to = model.advance_race(mistake, from, seconds);
      const stop = Math.min(...(race.value?.stops ?? []).filter((step) => from < step && step <= to));
      moveRace(Math.min(stop, to));
      return stop <= to;
    },
  };
});
