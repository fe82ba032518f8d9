// A multiple-choice question on a lesson page.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Choice, Question } from "../../engine";
import { predict, prediction } from "../../state/activity/lesson";
import { hover, unhover } from "../../state/stage/pointer";
import { Verdict } from "../Verdict";

/** Highlights the state that a choice names in the picture. */
function highlight({ state }: Choice): void {
  if (state) hover({ kind: "state", exit: state[0], homeward: state[1] });
}

export function Choices({ question: { choices, right } }: { question: Question }): JSX.Element {
  const made = prediction.value;
  const choiceClass = (index: number): string | undefined =>
    made && (index === right ? "right" : index === made.choice ? "wrong" : "unchosen");
  // After the answer is shown, one wrong choice is explained. In order of preference, it is the choice that the student
  // pressed last, their prediction, or the first choice that has an explanation.
  const [pressed, setPressed] = useState<number>();
  const candidates = [choices[pressed ?? made?.choice ?? right], ...choices];
  const chosen = choices.find((_, index) => index === made?.choice);
  const explained = made && candidates.find((choice) => choice?.why_not.length);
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
            class={choiceClass(index)}
            onClick={() => (made ? setPressed(index) : predict(index))}
            onPointerEnter={() => highlight(choice)}
            onFocus={() => highlight(choice)}
            onPointerLeave={unhover}
            onBlur={unhover}
          >
            {{ right: "✓ ", wrong: "✕ " }[choiceClass(index) ?? ""]}
            {choice.text}
          </button>
        ))}
      </fieldset>
      {explained && (
        <Verdict
          isRight={explained === chosen ? false : undefined}
          heading={`Why is “${explained.text}” wrong?`}
          text={explained.why_not}
        />
      )}
    </>
  );
}
