// The checkboxes with which the student chooses what a state holds, and the verdict on that choice.
import type { JSX } from "preact";
import { afterFrame } from "../../afterFrame";
import type { Choosing, Memory } from "../../engine";
import { judgement } from "../../state/activity/judgement";
import { predict, ticks, toggleTick } from "../../state/activity/lesson";
import { Verdict } from "../Verdict";

function toggle(memory: Memory): void {
  // On a phone, the verdict may be scrolled out of view.
  afterFrame(() => document.querySelector(".lesson .verdict")?.scrollIntoView({ block: "nearest" }));
  toggleTick(memory);
  if (judgement.value?.is_solved) predict(null);
}

export function Ticks({ choosing }: { choosing: Choosing }): JSX.Element {
  return (
    <>
      <fieldset class="ticks">
        <legend>Remember the junction, and</legend>
        {choosing.options.map(([memory, label]) => (
          <label key={memory}>
            <input type="checkbox" checked={ticks.value.includes(memory)} onChange={() => toggle(memory)} />
            {label}
          </label>
        ))}
      </fieldset>
      {judgement.value && <Verdict isRight={judgement.value.is_solved} text={judgement.value.words} />}
    </>
  );
}
