// A lesson's words, and the input that their numbers come from. A number has the same tint in both.
import type { JSX } from "preact";
import type { InputLine, Phrase } from "../../engine";

const TINTS = 5;

function Tinted({ text, tint }: { text: string | number; tint: number }): JSX.Element {
  return <mark class={`tint-${tint % TINTS}`}>{text}</mark>;
}

function piece(phrase: Phrase): JSX.Element | string {
  if (phrase.kind === "words") return phrase.text;
  if (phrase.kind === "junction") return <span class="junction-name">{phrase.text}</span>;
  return phrase.tint === undefined ? <b>{phrase.text}</b> : <Tinted text={phrase.text} tint={phrase.tint} />;
}

/** A line break starts a new paragraph. */
export function Prose({ phrases }: { phrases: Phrase[] }): JSX.Element {
  const paragraphs: (JSX.Element | string)[][] = [[]];
  for (const phrase of phrases) {
    const [first = "", ...others] = phrase.text.split("\n");
    paragraphs.at(-1)?.push(piece({ ...phrase, text: first }));
    paragraphs.push(...others.map((text) => [text]));
  }
  return <>{phrases.length > 0 && paragraphs.map((pieces, index) => <p key={index}>{pieces}</p>)}</>;
}

export function InputLines({ lines }: { lines: InputLine[] }): JSX.Element {
  return (
    <ol class="lesson-input" aria-label="The input">
      {lines.map(({ junction, groups, marked }) => (
        <li key={junction ?? 0} class={marked ? "marked" : undefined}>
          <span class={junction === undefined ? undefined : "junction-name"}>{junction}</span>
          <code>
            {groups.map((group, place) => (
              <span key={place}>
                {group.map(({ value, tint }) => [
                  tint === undefined ? value : <Tinted text={value} tint={tint} />,
                  " ",
                ])}
              </span>
            ))}
          </code>
        </li>
      ))}
    </ol>
  );
}
