import type { JSX } from "preact";
import { answerHidden } from "../state/lesson";
import { current } from "../state/work";

function wording(): [figure: string, rest: string, kind: string] {
  const summary = current.value;
  if (!summary) return ["No answer", "until the input is mended", "none"];
  if (answerHidden.value) return ["?", "predict it first", "none"];
  if (summary.minutes === undefined)
    return ["impossible", `with the bird box at junction ${summary.bird_box}`, "impossible"];
  return [
    String(summary.minutes),
    `${summary.minutes === 1 ? "minute" : "minutes"} to the bird box and back`,
    "minutes",
  ];
}

export function Answer(): JSX.Element {
  const [figure, rest, kind] = wording();
  return (
    <div class={`answer ${kind}`} role="status" aria-label="Answer">
      <strong>{figure}</strong> <span>{rest}</span>
    </div>
  );
}
