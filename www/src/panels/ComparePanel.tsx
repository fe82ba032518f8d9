import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { type Comparison, studio } from "../engine";
import { comparisons } from "../state/explanations";
import { pause } from "../state/player";
import { deselect } from "../state/selection";
import { pointOut, spotlight, stopPointingOut } from "../state/spotlight";
import { derived, summary } from "../state/work";

const theirOutput = signal("");
const diagnosis = derived(() => studio.diagnosis(theirOutput.value));

function Method({ comparison, matches }: { comparison: Comparison; matches: boolean }): JSX.Element {
  const { mistake, name, answer, is_right, route, sentence } = comparison;
  const shown = spotlight.value?.kind === "mistake" && spotlight.value.mistake === mistake;
  const toggle = (): void => {
    pause();
    deselect();
    if (shown) stopPointingOut();
    else pointOut({ kind: "mistake", mistake });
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
          <p>{sentence}</p>
          <p class="soft">{route ? `Its trip: ${route}` : "It finds no trip."}</p>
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
      <p class="soft">Each is run on this map. Pick one to see its trip and where it first goes wrong.</p>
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
