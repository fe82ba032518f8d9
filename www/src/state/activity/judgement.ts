// The solver's verdict on a lesson exercise: the boxes that the student has ticked, or their edits in a puzzle.
import { computed } from "@preact/signals";
import { model } from "../../engine";
import { current, derived } from "../work/work";
import { page, shownByLesson } from "./lesson";

export const judgement = derived(() => {
  if (!shownByLesson.value || !current.value) return undefined;
  const puzzle = page.value?.puzzle;
  return puzzle ? model.judge_puzzle(puzzle.challenge) : model.judge_memory(shownByLesson.value.overlay);
});

/** Whether the lesson's page has a puzzle that is not solved yet. */
export const hasUnsolvedPuzzle = computed(
  () => page.value?.puzzle !== undefined && !judgement.value?.is_solved,
);
