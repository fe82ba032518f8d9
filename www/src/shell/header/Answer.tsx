// The answer in the header, with an explanation of how the last edit changed it.
import type { JSX } from "preact";
import { RichText } from "../../panels/RichText";
import { explanationByAnswer } from "../../state/activity/explanation";
import { answerHidden } from "../../state/activity/lesson";
import { style } from "../../state/work/style";
import { current } from "../../state/work/work";

/** Returns the large text, its unit, the words that follow them, and the CSS class of the answer. */
function answerParts(): [figure: string, word: string, goal: string, kind: string] {
  const summary = current.value;
  if (!summary) return ["No answer", "", "until you fix the input", "none"];
  if (answerHidden.value) return ["?", "", "answer hidden for now", "none"];
  const goal = "to the bird box and back";
  if (!summary.headline)
    return [
      "impossible",
      "",
      style.value.numbered ? `with the bird box at junction ${summary.bird_box}` : goal,
      "impossible",
    ];
  const [figure, word] = summary.headline;
  return [figure, word ?? "", goal, summary.unit];
}

export function Answer(): JSX.Element {
  const [figure, word, goal, kind] = answerParts();
  const explanation = explanationByAnswer.value;
  const rest = explanation ? word : `${word} ${goal}`.trim();
  return (
    <div class={`answer ${kind}`} role="status" aria-label="Answer">
      <strong>{figure}</strong>
      {rest && <span class="rest"> {rest}</span>}
      {explanation && (
        <p class="explanation">
          {" "}
          <RichText text={explanation} />
        </p>
      )}
    </div>
  );
}
