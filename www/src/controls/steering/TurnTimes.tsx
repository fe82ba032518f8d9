// The fields for turn times. They are collapsed until the user opens them, or the map has turn times.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { bounds, type TurnKind } from "../../engine";
import { showsFirstExample } from "../../examples";
import { welcoming } from "../../state/frame/welcome";
import { unit } from "../../state/work/unit";
import { current, edit, summary } from "../../state/work/work";
import { NumberField } from "../NumberField";

/** The kinds of turn, in the same order as `Summary.turn_times`. */
const KINDS: [turn: TurnKind, name: string, label: string][] = [
  ["left", "90° left", "Left turn time"],
  ["right", "90° right", "Right turn time"],
  ["u-turn", "U-turn", "U-turn time"],
];

export function TurnTimeFields(): JSX.Element {
  const times = summary.value?.turn_times;
  return (
    <div class="turn-time-fields">
      {KINDS.map(([turn, name, label], index) => (
        <div key={turn}>
          <span aria-hidden="true">{name}</span>
          <NumberField
            label={label}
            value={times?.[index] ?? 0}
            unit={unit.value.symbol}
            min={0}
            max={bounds().turn_minutes}
            disabled={!current.value}
            onChange={(minutes) => edit({ kind: "turn-time", turn, minutes }, `turn time ${turn}`)}
          />
        </div>
      ))}
    </div>
  );
}

export function TurnTimes(): JSX.Element | null {
  const times = summary.value?.turn_times;
  const [isOpen, setOpen] = useState(Boolean(times));
  useEffect(() => times && setOpen(true), [Boolean(times)]);
  const isFirstScreen = welcoming.value && showsFirstExample.value;
  if (isFirstScreen && !isOpen) return null;
  return (
    <details
      class={times ? "turn-times given" : "turn-times"}
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>Turns take time</summary>
      <TurnTimeFields />
      <small>
        A 45° turn takes half as long as a 90° turn, and so on. A U-turn follows this rule until you set its
        time.
      </small>
    </details>
  );
}
