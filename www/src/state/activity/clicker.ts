// The forward and back actions of a presenter's clicker, so that two keys can run a whole lesson.
import { computed } from "@preact/signals";
import { welcoming } from "../frame/welcome";
import { hasUnsolvedPuzzle } from "./judgement";
import {
  asking,
  course,
  lastPage,
  leaveLesson,
  pageIndex,
  predict,
  shownByLesson,
  startPractice,
  startStory,
  story,
  turnToPage,
} from "./lesson";
import { canPlay, isStepwise, playing, seek, stepBy, togglePlay } from "./player";
import { tripStep } from "./trip";

/**
 * Handles "forward" outside a lesson. It steps a search, starts the story on a first visit, or else plays or pauses.
 */
export function stepOrPlay(): void {
  if (isStepwise.value) stepBy(1);
  else if (welcoming.value) startStory();
  else togglePlay();
}

export function rewind(): void {
  if (isStepwise.value) stepBy(-1);
  else if (canPlay.value) seek(0);
}

/** The action that "forward" takes next in a lesson, and the label of its button. */
export const forward = computed((): { name: string; run: () => void } => {
  if (asking.value) return { name: "Show me", run: () => predict(null) };
  if (shownByLesson.value?.plays && tripStep.value === 0 && !playing.value)
    return { name: "Watch", run: togglePlay };
  const name = hasUnsolvedPuzzle.value ? "Skip" : "Next";
  if (pageIndex.value < lastPage.value) return { name, run: () => turnToPage(pageIndex.value + 1) };
  if (course.value === story.value) return { name: "Practice", run: startPractice };
  return { name: "Finish", run: leaveLesson };
});

export function goForward(): void {
  forward.value.run();
}

export function goBack(): void {
  turnToPage(pageIndex.value - 1);
}
