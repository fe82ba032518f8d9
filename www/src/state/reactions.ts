// Effects that run automatically when the map or the panel changes.
import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals";
import { predictState, restoreLessonView, shown } from "./activity/lesson";
import { rewindTrip } from "./activity/player";
import { check } from "./activity/suspicion";
import { moveTrip, tripStep } from "./activity/trip";
import { presenting } from "./frame/appearance";
import { dropOutdatedNotice } from "./frame/notice";
import { panel, unfoldPanel } from "./frame/panel";
import { unhover } from "./stage/pointer";
import { followRing } from "./stage/ring";
import { deselect, pickedState, selected } from "./stage/selection";
import { skipViewAnimation } from "./stage/view";
import { cancelImport } from "./work/importing";
import { startLayout } from "./work/layout";
import { notePrinted, shownMap, summary, text } from "./work/work";

/** Calls `react` now and whenever `source` changes. `react` may return a cleanup function. */
function on<Value>(source: ReadonlySignal<Value>, react: (value: Value) => (() => void) | undefined): void {
  effect(() => {
    const { value } = source;
    return untracked(() => react(value));
  });
}

export function startReactions(): void {
  followRing();

  on(shownMap, () => {
    cancelImport();
    skipViewAnimation();
    restoreLessonView();
  });

  on(text, () => {
    dropOutdatedNotice();
    // An edit may have removed the selected junction, or shortened the trip.
    if ((selected.value ?? 0) > (summary.value?.junctions ?? 0)) deselect();
    moveTrip(Math.min(tripStep.value, summary.value?.legs ?? 0));
  });

  on(check, (found) => {
    if (found) notePrinted(found.printed);
  });

  on(panel, () => {
    restoreLessonView();
  });

  on(shown, (now) => {
    if (!now) return;
    rewindTrip();
    unhover();
  });

  on(pickedState, (picked) => {
    if (picked) predictState(picked);
  });

  on(presenting, (now) => {
    if (now) unfoldPanel();
  });

  const shapeRevision = computed(() => summary.value?.shape_revision);
  on(shapeRevision, (revision) => {
    if (revision === undefined || summary.value?.map !== "pending") return undefined;
    return startLayout(revision);
  });
}
