// The box that tells the user whether an answer, a route or an edit is right or wrong.
import type { JSX } from "preact";
import type { Wording } from "../engine";
import { Paragraphs } from "./RichText";

type Props = {
  /** Whether the user is right. The box has a neutral colour if this is `undefined`. */
  isRight: boolean | undefined;
  /** A few bold words that start the first line, such as "Solved!". */
  heading?: string;
  text: Wording | string;
};

export function Verdict({ isRight, heading, text }: Props): JSX.Element {
  const colour = isRight === undefined ? "" : isRight ? "good" : "error";
  const start: Wording = heading ? [{ kind: "bold", text: `${heading} `, tint: undefined }] : [];
  const rest: Wording = typeof text === "string" ? [{ kind: "words", text }] : text;
  return (
    <div class={`verdict note ${colour}`}>
      <Paragraphs text={[...start, ...rest]} />
    </div>
  );
}
