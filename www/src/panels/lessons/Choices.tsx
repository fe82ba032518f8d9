import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Choice, Question } from "../../engine";
import { predict, prediction } from "../../state/activity/lesson";
import { hover, unhover } from "../../state/stage/pointer";
import { Prose } from "./Prose";

function light({ state }: Choice): void {
  if (state) hover({ kind: "state", exit: state[0], homeward: state[1] });
}

export function Choices({ question: { choices, right } }: { question: Question }): JSX.Element {
  const made = prediction.value;
  const look = (index: number): string | undefined =>
    made && (index === right ? "right" : index === made.choice ? "wrong" : "passed");
  // Once the answer is out, a wrong choice says why it is wrong: the student's own, or any that they then press.
  const [pressed, setPressed] = useState<number>();
  const candidates = [choices[pressed ?? made?.choice ?? right], ...choices];
  const doubted = made && candidates.find((choice) => choice?.why_not.length);
  return (
    <>
      <fieldset class="choices">
        <legend>
          {!made
            ? "Your prediction"
            : made.choice === null
              ? "The answer"
              : made.right
                ? "Correct."
                : "Not quite."}
        </legend>
        {choices.map((choice, index) => (
          <button
            key={index}
            type="button"
            aria-pressed={index === made?.choice}
            class={look(index)}
            onClick={() => (made ? setPressed(index) : predict(index))}
            onPointerEnter={() => light(choice)}
            onFocus={() => light(choice)}
            onPointerLeave={unhover}
            onBlur={unhover}
          >
            {{ right: "✓ ", wrong: "✕ " }[look(index) ?? ""]}
            {choice.text}
          </button>
        ))}
      </fieldset>
      {doubted && (
        <div class="why-not">
          <Prose
            phrases={[
              { kind: "claim", text: `Why not ${doubted.text}? `, tint: undefined },
              ...doubted.why_not,
            ]}
          />
        </div>
      )}
    </>
  );
}
