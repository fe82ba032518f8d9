// The wrong methods: those that fail on this map in the open, and the lucky ones folded away.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Comparison } from "../../engine";
import { pause } from "../../state/activity/player";
import { endRace, moveRace, racer, raceStep, startRace } from "../../state/activity/race";
import { check, suspects, wrongOutput } from "../../state/activity/suspicion";
import { deselect } from "../../state/stage/selection";
import { comparisons } from "../../state/work/explanations";
import { open, summary } from "../../state/work/work";

const isPlayed = computed(() => raceStep.value !== undefined);

function showSlip(): void {
  pause();
  moveRace(undefined);
}

function showOnSmallestMap({ smallest_map, mistake }: Comparison): void {
  open(smallest_map);
  startRace(mistake);
}

function Method({ comparison }: { comparison: Comparison }): JSX.Element {
  const { mistake, name, definition, fix, answer, is_right, slip } = comparison;
  const shown = racer.value === mistake;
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
              {check.value ? "fits your program" : "possibly the cause"}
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
              Open a smallest map where it fails
            </button>
          ) : (
            <p>
              <b>To fix it:</b> {fix}
            </p>
          )}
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

const listed = (methods: Comparison[]): JSX.Element[] =>
  methods.map((comparison) => <Method key={comparison.mistake} comparison={comparison} />);

function suspicion(): string {
  const count = suspects.value.length;
  if (check.value)
    return count === 0
      ? "No known mistake fits all the maps that “biotrip check” tried, so it has an unknown one, or several. A method below may print the same here, but it differed on another map."
      : `It agreed with the ${count === 1 ? "method" : `${count} methods`} marked below on every map that “biotrip check” tried.`;
  return count === 0
    ? "No method here prints that on this map. “Test my program” tries other maps."
    : `So ${count === 1 ? "does the method" : `do the ${count} methods`} marked below, but one map is no proof. “Test my program” tells the causes apart.`;
}

export function Methods(): JSX.Element {
  if (comparisons.value.length === 0) return <p class="soft">Running the wrong methods…</p>;
  const lucky = comparisons.value.filter(({ is_right }) => is_right);
  const failing = comparisons.value.filter(({ is_right }) => !is_right);
  return (
    <>
      {wrongOutput.value !== undefined && (
        <p class="note">
          Your program printed <b>{wrongOutput}</b>. {suspicion()}
        </p>
      )}
      <h2>Methods that fail on this map</h2>
      <p class="soft">
        {failing.length > 0
          ? "Pick one to see it beside the right method, then press Play."
          : "None does: this map is too easy."}
      </p>
      <ul class="methods" aria-label="Wrong here">
        <li class="item truth">
          <span>The right method prints</span> <b>{summary.value?.minutes ?? "impossible"}</b>
        </li>
        {listed([...new Set([...suspects.value, ...failing])])}
      </ul>
      {lucky.length > 0 && (
        <details>
          <summary>Correct on this map only by luck ({lucky.length} more)</summary>
          <ul class="methods" aria-label="Right by luck">
            {listed(lucky)}
          </ul>
        </details>
      )}
    </>
  );
}
