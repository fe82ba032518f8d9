import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { overlay } from "../state/picture";
import { last, position } from "../state/player";
import { summary } from "../state/work";

type Entry = [line: "out" | "back" | "wrong" | "queued", text: string];

const TRIP: Entry[] = [
  ["out", "way out"],
  ["back", "way back"],
];
const REACH: Entry[] = [
  ["out", "reached"],
  ["back", "after the box"],
];
const SEARCH: Entry[] = [
  ["out", "settled"],
  ["back", "after the box"],
  ["queued", "queued"],
];
const MISTAKE: Entry[] = [...TRIP, ["wrong", "wrong method"]];
const NONE: Entry[] = [];

const entries = computed((): Entry[] => {
  const { kind } = overlay.value;
  if (!summary.value || kind === "bare" || kind === "arrival") return NONE;
  // A search that gets home ends on a picture of the trip.
  if (kind === "search")
    return summary.value.minutes !== undefined && position.value === last.value ? TRIP : SEARCH;
  if (kind === "mistake") return MISTAKE;
  return kind === "trip" && summary.value.minutes === undefined ? REACH : TRIP;
});

export function LineSample({ line }: { line: Entry[0] }): JSX.Element {
  return (
    <svg class={`line-sample ${line}`} viewBox="0 0 22 6" aria-hidden="true">
      <path d="M2 3h18" />
    </svg>
  );
}

export function Legend(): JSX.Element | null {
  if (entries.value.length === 0) return null;
  return (
    <ul class="legend" aria-label="Legend">
      {entries.value.map(([line, text]) => (
        <li key={line}>
          <LineSample line={line} /> {text}
        </li>
      ))}
    </ul>
  );
}
