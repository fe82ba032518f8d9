// What is known about the user's own program: a wrong output included in the text, or the findings of `biotrip check`.
import { computed } from "@preact/signals";
import { showPanel } from "../frame/panel";
import { dismissWelcome } from "../frame/welcome";
import { comparisons } from "../work/explanations";
import { current, text } from "../work/work";
import { workspace } from "../workspace/workspaces";
import { startRace } from "./race";

/** The findings of `biotrip check`. They apply only while the text is still that of the failing map. */
export const check = computed(() => workspace.value.view.checkOf(text.value));
export const wrongOutput = computed(() => check.value?.printed ?? current.value?.wrong_output);

/**
 * The wrong methods that the program may be using. These are the ones that `biotrip check` named or, without a check,
 * those that give the same output on this map. A match on one map is not proof.
 */
export const suspects = computed(() => {
  if (wrongOutput.value === undefined) return [];
  return comparisons.value.filter(
    ({ mistake, answer }) => check.value?.mistakes.includes(mistake) ?? answer === wrongOutput.value,
  );
});

/**
 * Shows the first suspected method beside the right one, if the map that was just opened comes from `biotrip check`.
 */
export function showCheck(): void {
  if (!check.value) return;
  dismissWelcome();
  showPanel("compare");
  const [first] = suspects.value;
  if (first) startRace(first.mistake);
}
