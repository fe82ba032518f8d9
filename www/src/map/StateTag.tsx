import type { JSX } from "preact";
import type { Shade } from "../engine";

type Props = { shade: Shade; homeward?: boolean; carried?: boolean; minutes?: number };

/** A state as the picture draws it. */
export function StateTag({ shade, homeward, carried, minutes }: Props): JSX.Element {
  return (
    <span class={`state-tag ${shade}${homeward ? " homeward" : ""}${carried ? " carried" : ""}`}>
      {minutes}
    </span>
  );
}
