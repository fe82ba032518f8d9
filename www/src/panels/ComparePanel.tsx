import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { type Comparison, studio } from "../engine";
import { comparisons } from "../state/explanations";
import { pause } from "../state/player";
import { endRace, moveRace, racer, raceStep, startRace } from "../state/race";
import { deselect } from "../state/selection";
import { derived, summary } from "../state/work";

const theirOutput = signal("");
const diagnosis = derived(() => studio.diagnosis(theirOutput.value));
const isPlayed = computed(() => raceStep.value !== undefined);

function showSlip(): void {
  pause();
  moveRace(undefined);
}

function Method({ comparison, matches }: { comparison: Comparison; matches: boolean }): JSX.Element {
  const { mistake, name, definition, answer, is_right, slip } = comparison;
  const shown = racer.value === mistake;
  const toggle = (): void => {
    pause();
    deselect();
    if (shown) endRace();
    else startRace(mistake);
  };
  return (
    <li class={matches ? "matches" : undefined}>
      <button type="button" class="item" aria-expanded={shown} onClick={toggle}>
        <span>{name}</span>
        <b class={is_right ? "allowed" : "refused"}>
          {answer} {is_right ? "✓" : "✕"}
        </b>
      </button>
      {shown && (
        <div class="detail">
          <p class="soft">{definition}</p>
          <p>{slip}</p>
          {isPlayed.value && !is_right && (
            <button type="button" onClick={showSlip}>
              Show the slip
            </button>
          )}
        </div>
      )}
    </li>
  );
}

export function ComparePanel(): JSX.Element {
  const right = String(summary.value?.minutes ?? "impossible");
  const { sentence, suspects } = diagnosis.value;
  return (
    <>
      <h2>Why the obvious methods fail</h2>
      <p class="soft">
        Each is run on this map. Pick one to see it beside the right method, then press Play.
      </p>
      <ul class="methods">
        <li class="item truth">
          <span>The right method</span> <b>{right}</b>
        </li>
        {comparisons.value.map((comparison) => (
          <Method
            key={comparison.mistake}
            comparison={comparison}
            matches={suspects.includes(comparison.mistake)}
          />
        ))}
      </ul>
      <label class="stacked">
        What did your program print?
        <input
          value={theirOutput}
          autocomplete="off"
          onInput={(event) => (theirOutput.value = event.currentTarget.value)}
        />
      </label>
      <p aria-live="polite">{sentence}</p>
    </>
  );
}
