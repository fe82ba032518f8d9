// The Trip panel: the legs of the best trip, or the reason why there is no trip.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted } from "../counted";
import { duration, model } from "../engine";
import { LineSample } from "../map/Legend";
import { driveFromStart, exits } from "../state/activity/drive";
import { pause, seek } from "../state/activity/player";
import { tripStep } from "../state/activity/trip";
import { bringTractorIntoView } from "../state/stage/camera";
import { deselect } from "../state/stage/selection";
import { noTrip } from "../state/work/explanations";
import { style } from "../state/work/style";
import { derived, summary } from "../state/work/work";
import { ROUTE_FIELD } from "./CheckRoute";
import { DriveYourself } from "./DriveYourself";
import { RichText } from "./RichText";
import { WhyImpossible } from "./WhyImpossible";

/** The number of rows on one page of the list. A trip can have thousands of legs. */
const ROWS_PER_PAGE = 60;
/** The most legs that surely fit without scrolling. A longer list gets a "Jump to the bird box" link. */
const SHORT_LIST = 10;

const legCount = computed(() => summary.value?.legs ?? 0);
const leg = computed(() => Math.floor(tripStep.value));
/** The directions for a street map, where one row covers all the legs along a street. Other maps have a row per leg. */
const itinerary = derived(() => model.itinerary());
const directions = computed(() => itinerary.value?.rows);
const rowCount = computed(() => directions.value?.length ?? legCount.value);
const legOfRow = (row: number): number => directions.value?.[row]?.leg ?? row;
const row = computed(() => {
  if (!directions.value) return leg.value;
  return leg.value < legCount.value
    ? directions.value.filter((each) => each.leg <= leg.value).length - 1
    : rowCount.value;
});
const firstRow = computed(
  () => ROWS_PER_PAGE * Math.floor(Math.max(Math.min(row.value, rowCount.value - 1), 0) / ROWS_PER_PAGE),
);
const rows = derived(
  () =>
    directions.value?.slice(firstRow.value, firstRow.value + ROWS_PER_PAGE) ??
    model.legs(firstRow.value, ROWS_PER_PAGE),
);
const length = computed(() => itinerary.value?.length ?? counted(legCount.value, "leg"));

function goToLeg(index: number): void {
  seek(index);
  deselect();
  bringTractorIntoView();
}

function Legs(): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const currentRow = row.value;
  // Scroll only the list to the current row. On a phone, scrolling the page would move the map out of view.
  useLayoutEffect(() => {
    const [box, item] = [list.current, list.current?.querySelector<HTMLElement>("[aria-current=true]")];
    if (
      box &&
      item &&
      (item.offsetTop < box.scrollTop ||
        item.offsetTop + item.offsetHeight > box.scrollTop + box.clientHeight)
    ) {
      box.scrollTop = item.offsetTop - 2 * item.offsetHeight;
    }
  }, [currentRow]);
  return (
    <div class="legs">
      <ol ref={list} aria-label={directions.value ? "Directions" : "Legs"}>
        {rows.value.map(({ leg: index, text, homeward, clock }, offset) => (
          <li key={offset}>
            {index === summary.value?.legs_out && <small class="divider">at the bird box</small>}
            <button
              type="button"
              class="item"
              aria-current={firstRow.value + offset === currentRow}
              onClick={() => goToLeg(index)}
            >
              <LineSample line={homeward ? "back" : "out"} />
              <RichText text={text} />
              <small>{duration(clock)}</small>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Pager(): JSX.Element {
  const end = Math.min(firstRow.value + ROWS_PER_PAGE, rowCount.value);
  return (
    <div class="row spread">
      <button
        type="button"
        disabled={firstRow.value === 0}
        onClick={() => goToLeg(legOfRow(firstRow.value - ROWS_PER_PAGE))}
      >
        Earlier
      </button>
      <small>
        {directions.value ? "directions" : "legs"} {firstRow.value + 1} to {end}
      </small>
      <button type="button" disabled={end === rowCount.value} onClick={() => goToLeg(legOfRow(end))}>
        Later
      </button>
    </div>
  );
}

function startDriving(): void {
  pause();
  deselect();
  driveFromStart();
  bringTractorIntoView();
}

function startChecking(): void {
  startDriving();
  requestAnimationFrame(() => document.getElementById(ROUTE_FIELD)?.focus());
}

export function TripPanel(): JSX.Element {
  if (exits.value) return <DriveYourself />;
  return (
    <>
      {noTrip.value ? (
        <WhyImpossible noTrip={noTrip.value} />
      ) : (
        <>
          <div class="heading">
            <h2>The best trip</h2>
            <small>{length}</small>
          </div>
          {legCount.value === 0 ? (
            <p>
              The bird box is at the biostation, so there is nothing to drive. To move it, use the Bird box
              button above the map.
            </p>
          ) : (
            <>
              <div class="row legs-head">
                {legCount.value > SHORT_LIST && (
                  <button type="button" class="link" onClick={() => goToLeg(summary.value?.legs_out ?? 0)}>
                    Jump to the bird box
                  </button>
                )}
                <small>total time</small>
              </div>
              <Legs />
            </>
          )}
          {rowCount.value > ROWS_PER_PAGE && <Pager />}
        </>
      )}
      {summary.value?.bird_box !== 1 && (
        <div class="row">
          <button type="button" onClick={startDriving}>
            Drive it yourself
          </button>
          {style.value.numbered && (
            <button type="button" onClick={startChecking}>
              Check my route
            </button>
          )}
        </div>
      )}
    </>
  );
}
