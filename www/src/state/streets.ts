// What only a real place has.
import { computed, effect, signal } from "@preact/signals";
import { type Costs, studio } from "../engine";
import { readOnly } from "./readOnly";
import { current, summary } from "./work";

/** They take two more searches, so the picture comes first. */
const COSTS_DELAY_MS = 80;

export const isRealPlace = computed(() => summary.value?.credit !== undefined);

const own = { costs: signal<Costs | undefined>() };
export const { costs } = readOnly(own);

/** Returns a function that stops it. */
export function followCosts(): () => void {
  return effect(() => {
    if (!isRealPlace.value || current.value?.minutes === undefined) {
      own.costs.value = undefined;
      return undefined;
    }
    const timer = setTimeout(() => {
      own.costs.value = studio.costs();
    }, COSTS_DELAY_MS);
    return () => clearTimeout(timer);
  });
}
