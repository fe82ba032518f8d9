// The map's input on a lesson page. The numbers that the page mentions have the same tints here as in its text.
import type { JSX } from "preact";
import type { InputLine } from "../../engine";
import { Tinted } from "../RichText";

export function InputLines({ lines }: { lines: InputLine[] }): JSX.Element {
  return (
    <ol class="lesson-input" aria-label="The input">
      {lines.map(({ junction, groups, marked }) => (
        <li key={junction ?? 0} class={marked ? "marked" : undefined}>
          <span class={junction === undefined ? undefined : "junction-disc"}>{junction}</span>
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
