// What is known of the user's own program: a wrong output in their text, or what `biotrip check` made of it.
import { computed } from "@preact/signals";
import { showPanel } from "../frame/panel";
import { dismissWelcome } from "../frame/welcome";
import { comparisons } from "../work/explanations";
import { current, text } from "../work/work";
import { workspace } from "../workspace/workspaces";
import { startRace } from "./race";

/** What `biotrip check` found. It applies only while the text is that of the failing map. */
export const check = computed(() => workspace.value.view.checkOf(text.value));
export const wrongOutput = computed(() => check.value?.printed ?? current.value?.wrong_output);

/** Without a check, the wrong methods that print the same on this map. One map is no proof of any. */
export const suspects = computed(() => {
  if (wrongOutput.value === undefined) return [];
  return comparisons.value.filter(
    ({ mistake, answer }) => check.value?.mistakes.includes(mistake) ?? answer === wrongOutput.value,
  );
});

/** If the map that has just opened comes from a check, shows the first suspect beside the right method. */
export function showCheck(): void {
  if (!check.value) return;
  dismissWelcome();
  showPanel("compare");
  const [first] = suspects.value;
  if (first) startRace(first.mistake);
}
