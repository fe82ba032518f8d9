// The map's legend, which lists only the lines, states and signs that the current picture can show.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { SignKind, Task } from "../engine";
import { search } from "../state/activity/activity";
import { overlay } from "../state/stage/picture";
import { showsStateGraph } from "../state/stage/view";
import { style } from "../state/work/style";
import { unit } from "../state/work/unit";
import { summary } from "../state/work/work";
import { SignSample } from "./SignSample";
import { StateTag } from "./StateTag";

type Line = "out" | "back" | "lit" | "solid-back" | "bold" | "ghost";
type Entry = [sample: JSX.Element, text: string];

export function LineSample({ line }: { line: Line }): JSX.Element {
  return (
    <svg class={`line-sample ${line}`} viewBox="0 0 22 6" aria-hidden="true">
      <path d="M2 3h18" />
    </svg>
  );
}

const line = (name: Line, text: string): Entry => [<LineSample key={name} line={name} />, text];
const tag = (look: Parameters<typeof StateTag>[0], text: string): Entry => [
  <StateTag key={text} {...look} />,
  text,
];

const TRIP = [line("out", "way out"), line("back", "way back")];
const MISTAKE = [...TRIP, line("lit", "where it goes wrong")];
const REACH = [line("out", "reached before the box"), line("solid-back", "reached after the box")];
const SEEN = [
  tag({ shade: "queued" }, "queued"),
  tag({ shade: "current" }, "current"),
  tag({ shade: "settled" }, "settled"),
];
const SEARCH_ON_MAP = [...SEEN, tag({ shade: "settled", homeward: true }, "after the box")];
const TIMES: Entry = [<span key="times" class="time-scale" />, "reached early to late"];
const SEARCH_ON_GRAPH = [tag({ shade: "unseen" }, "unseen"), ...SEEN];
const NEVER: Entry = [
  <span key="never" class="never">
    <StateTag shade="unseen" />
  </span>,
  "never reached",
];
const OLD_TRIP = line("ghost", "the old trip");
const BEST = line("bold", "best trip");

function stateGraphEntries(): Entry[] {
  const { kind } = overlay.value;
  const state = tag({ shade: "settled" }, `state and its ${unit.value.word}`);
  if (kind === "search") return [...SEARCH_ON_GRAPH, ...(search.value?.tracing_back ? [BEST] : [])];
  if (kind === "trip") return [state, NEVER, ...(summary.value?.minutes === undefined ? [] : [BEST])];
  return kind === "arrival" || kind === "drive"
    ? [state, NEVER]
    : [tag({ shade: "unseen" }, "a state"), NEVER];
}

/** The legend entry for the second layer of states, in each lesson task that has one. */
const SECOND_LAYER: Record<Task, Entry[]> = {
  trip: [tag({ shade: "settled", homeward: true }, "after the box")],
  straight: [],
  coupon: [tag({ shade: "settled", homeward: true }, "coupon spent")],
};

function mapEntries(): Entry[] {
  const shown = overlay.value;
  switch (shown.kind) {
    case "search":
      return search.value?.tracing_back
        ? TRIP
        : [...SEARCH_ON_MAP, ...(style.value.shadesByTime ? [TIMES] : [])];
    case "mistake":
      return MISTAKE;
    case "trip":
      return [
        ...(summary.value?.minutes === undefined ? REACH : TRIP),
        ...(summary.value?.has_ghost ? [OLD_TRIP] : []),
      ];
    case "custom-state":
      return [
        tag({ shade: "settled" }, `state and its ${unit.value.word}`),
        line("out", "roads driven"),
        ...SECOND_LAYER[shown.task],
      ];
    case "preview":
    case "drive":
      return TRIP;
    default:
      return [];
  }
}

const SIGNS: Record<SignKind, string> = { "one-way": "one-way", closed: "closed", ban: "banned turn" };
const sign = (kind: SignKind): Entry => [<SignSample key={kind} kind={kind} />, SIGNS[kind]];

const entries = computed((): Entry[] => {
  if (!summary.value) return [];
  return showsStateGraph.value
    ? stateGraphEntries()
    : [...mapEntries(), ...summary.value.sign_kinds.map(sign)];
});

export function Legend(): JSX.Element | null {
  if (entries.value.length === 0) return null;
  return (
    <ul class="legend" aria-label="Legend">
      {entries.value.map(([sample, text]) => (
        <li key={text}>
          {sample} {text}
        </li>
      ))}
    </ul>
  );
}
