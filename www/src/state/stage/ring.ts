// The ring around a junction that shows the answer for each angle of one exit. It appears while that angle is dragged,
// focused or hovered.
import { computed, effect, signal } from "@preact/signals";
import { model, type Ring } from "../../engine";
import { startJob } from "../../engine/jobs";
import { until } from "../until";
import { text } from "../work/work";
import { held, hovered } from "./pointer";
import { selected } from "./selection";

const focused = until<number | undefined>([selected], undefined);
const found = signal<Ring | undefined>();

const isHeld = computed(() => held.value?.kind === "angle");
const exit = computed(() => {
  const target = held.value ?? hovered.value;
  return target?.kind === "angle" ? target.exit : focused.value;
});
export const ring = computed(() => (found.value?.exit === exit.value ? found.value : undefined));

export function focusAngle(focusedExit: number | undefined): void {
  focused.value = focusedExit;
}

export function followRing(): void {
  effect(() => {
    const wanted = exit.value;
    // Recompute the ring when the text changes, except during a drag. A drag changes only the exit's own angle, which
    // does not affect the ring.
    if (!isHeld.value) text.value;
    if (wanted === undefined) {
      found.value = undefined;
      return undefined;
    }
    return startJob(
      "angles",
      {
        finished: (stretches) => {
          found.value = { exit: wanted, stretches };
        },
        failed: () => {
          found.value = undefined;
        },
      },
      { text: model.valid_text() ?? "", listings: model.listings(wanted) },
    );
  });
}
