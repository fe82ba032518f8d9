// What the solver makes of the student's ticks, or of their edits in a puzzle.
import { computed } from "@preact/signals";
import { model } from "../../engine";
import { current, derived } from "../work/work";
import { page, staged } from "./lesson";

export const judgement = derived(() => {
  if (!staged.value || !current.value) return undefined;
  const puzzle = page.value?.puzzle;
  return puzzle ? model.judge_puzzle(puzzle.challenge) : model.judge_memory(staged.value.overlay);
});

export const puzzling = computed(() => page.value?.puzzle !== undefined && !judgement.value?.is_solved);
