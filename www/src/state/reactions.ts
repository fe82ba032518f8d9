// What follows by itself when the work or the panel changes.
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { studio } from "../engine";
import { inBackground } from "../engine/background";
import { presenting } from "./appearance";
import { setExits } from "./drive";
import { lesson } from "./lesson";
import { dropOutdatedNotice, warn } from "./notice";
import { playing, searchStep, tripStep } from "./player";
import { chosenAim, chosenView, hovered, panel, panelOpen, selected, spotlight, tool } from "./view";
import { openings, refresh, summary, text } from "./work";

/** From 0 to 1, while a large map is laid out. */
export const layoutProgress = signal(0);

function on<Value>(source: ReadonlySignal<Value>, react: (value: Value) => (() => void) | undefined): void {
  effect(() => {
    const { value } = source;
    return untracked(() => react(value));
  });
}

export function startReactions(): void {
  on(openings, () => {
    for (const choice of [chosenView, chosenAim, selected, hovered, lesson]) choice.value = undefined;
    playing.value = false;
    tripStep.value = 0;
    searchStep.value = 0;
    tool.value = "select";
  });

  on(text, () => {
    dropOutdatedNotice();
    setExits(undefined);
    spotlight.value = undefined;
    if ((selected.value ?? 0) > (summary.value?.junctions ?? 0)) selected.value = undefined;
    tripStep.value = Math.min(tripStep.value, summary.value?.legs ?? 0);
  });

  on(panel, () => {
    playing.value = false;
    setExits(undefined);
  });

  on(presenting, (now) => {
    if (now) panelOpen.value = true;
  });

  const shapeRevision = computed(() => summary.value?.shape_revision);
  on(shapeRevision, (revision) => {
    // A camera that was aimed at the old layout may see nothing of the new one.
    if (!summary.value?.pinned && chosenAim.value?.kind === "free") chosenAim.value = undefined;
    if (revision === undefined || summary.value?.map !== "pending") return undefined;
    layoutProgress.value = 0;
    return inBackground("positions", {
      progress: (done) => {
        layoutProgress.value = done;
      },
      finished: (positions) => {
        studio.accept_positions(revision, positions);
        refresh();
      },
      failed: () => {
        chosenView.value = "route";
        warn("The whole map could not be laid out. The answer and the route view still hold.");
      },
    });
  });
}
