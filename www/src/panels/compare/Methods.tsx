// The list of wrong methods. Those that fail on this map come first. Those that are right by luck are collapsed.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Comparison } from "../../engine";
import { pause } from "../../state/activity/player";
import { endRace, moveRace, racedMistake, raceStep, startRace } from "../../state/activity/race";
import { check, suspects, wrongOutput } from "../../state/activity/suspicion";
import { deselect } from "../../state/stage/selection";
import { comparisons } from "../../state/work/explanations";
import { open, summary } from "../../state/work/work";

const hasPlayed = computed(() => raceStep.value !== undefined);

function showFirstWrongStep(): void {
  pause();
  moveRace(undefined);
}

function showOnSmallestMap({ smallest_map, mistake }: Comparison): void {
  open(smallest_map);
  startRace(mistake);
}

function Method({ comparison }: { comparison: Comparison }): JSX.Element {
  const { mistake, name, definition, fix, answer, is_right, slip } = comparison;
  const shown = racedMistake.value === mistake;
  const toggle = (): void => {
    pause();
    deselect();
    if (shown) endRace();
    else startRace(mistake);
  };
  return (
    <li>
      <button type="button" class="item" aria-expanded={shown} onClick={toggle}>
        <span>
          {name}
          {suspects.value.includes(comparison) && (
            <small class="refused">
              <br />
              {check.value ? "matches your program" : "possibly the cause"}
            </small>
          )}
        </span>
        <b class={is_right ? undefined : "refused"}>{answer}</b>
      </button>
      {shown && (
        <div class="detail">
          <p class="soft">{definition}</p>
          <p>{slip}</p>
          {is_right ? (
            <button type="button" onClick={() => showOnSmallestMap(comparison)}>
              Open a small map where it fails
            </button>
          ) : (
            <p>
              <b>To fix it:</b> {fix}
            </p>
          )}
          {hasPlayed.value && !is_right && (
            <button type="button" onClick={showFirstWrongStep}>
              Show where it goes wrong
            </button>
          )}
        </div>
      )}
    </li>
  );
}

const methodRows = (methods: Comparison[]): JSX.Element[] =>
  methods.map((comparison) => <Method key={comparison.mistake} comparison={comparison} />);

/** Returns the sentences that say which wrong methods match the output of the user's program. */
function describeMatches(): string {
  const count = suspects.value.length;
  if (check.value)
    return count === 0
      ? "No known mistake matches your program on all the maps that “biotrip check” tried. It may have a different mistake, or several. A method below may print the same on this map, but not on all the others."
      : `It agreed with the ${count === 1 ? "method" : `${count} methods`} marked below on every map that “biotrip check” tried.`;
  return count === 0
    ? "None of the methods below prints that on this map. “Test my program” tries other maps."
    : `${count === 1 ? "The method marked below prints" : `The ${count} methods marked below print`} the same, but one map does not prove the cause. “Test my program” tries more maps to find it.`;
}

export function Methods(): JSX.Element {
  if (comparisons.value.length === 0) return <p class="soft">Running the wrong methods…</p>;
  const lucky = comparisons.value.filter(({ is_right }) => is_right);
  const failing = comparisons.value.filter(({ is_right }) => !is_right);
  return (
    <>
      {wrongOutput.value !== undefined && (
        <p class="note">
          Your program printed <b>{wrongOutput}</b>. {describeMatches()}
        </p>
      )}
      <h2>Methods that fail on this map</h2>
      <p class="soft">
        {failing.length > 0
          ? "Pick one to see it beside the right method, then press Play."
          : "No method fails: this map is too easy."}
      </p>
      <ul class="methods" aria-label="Wrong here">
        <li class="item truth">
          <span>The right method prints</span> <b>{summary.value?.minutes ?? "impossible"}</b>
        </li>
        {methodRows([...new Set([...suspects.value, ...failing])])}
      </ul>
      {lucky.length > 0 && (
        <details>
          <summary>Correct on this map only by luck ({lucky.length} more)</summary>
          <ul class="methods" aria-label="Right by luck">
            {methodRows(lucky)}
          </ul>
        </details>
      )}
    </>
  );
}
