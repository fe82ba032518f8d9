// The symbol for a state, for use in the legend and in tables.
import type { JSX } from "preact";
import type { Shade } from "../engine";

type Props = { shade: Shade; homeward?: boolean; minutes?: number };

/** A small square in the colours that the picture uses for a state, with its best time if `minutes` is given. */
export function StateTag({ shade, homeward, minutes }: Props): JSX.Element {
  return <span class={`state-tag ${shade}${homeward ? " homeward" : ""}`}>{minutes}</span>;
}
