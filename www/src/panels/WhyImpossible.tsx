// What the Trip panel shows when no trip exists: the reason, and the changes that would allow one.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { grouped } from "../counted";
import type { Limits, NoTrip } from "../engine";
import { startJob } from "../engine/jobs";
import { warn } from "../state/frame/notice";
import { bringTractorIntoView } from "../state/stage/camera";
import { pointOut, spotlight, stopPointingOut } from "../state/stage/spotlight";
import { edit, report } from "../state/work/work";
import { RichText } from "./RichText";

/** Finds the smallest increase of the limits that allows a trip, in a worker, and offers a button that applies it. */
function WiderLimits(): JSX.Element {
  const { revision, summary } = report.value;
  const [found, setFound] = useState<{ revision: number; limits: Limits | undefined }>();
  useEffect(
    () =>
      startJob("widening", {
        finished: (limits) => setFound({ revision, limits }),
        failed: () => warn("The limits that allow a trip could not be computed."),
      }),
    [revision],
  );
  const limits = found?.revision === revision ? found.limits : undefined;
  if (!limits)
    return (
      <>
        <h3>A trip exists with wider limits</h3>
        <button type="button" disabled>
          Finding the limits…
        </button>
      </>
    );
  const changed = (["left", "right"] as const).filter((side) => limits[side] !== summary?.limits[side]);
  const conditions = changed.map((side) => `the ${side} limit is at least ${limits[side]}°`);
  return (
    <>
      <h3>A trip exists if {conditions.join(" and ")}</h3>
      <button type="button" class="primary" onClick={() => edit({ kind: "limits", limits })}>
        Set the {changed.map((side) => `${side} limit to ${limits[side]}°`).join(" and ")}
      </button>
    </>
  );
}

export function WhyImpossible({
  noTrip: { barrier, sentence, widening_helps, signs, blocking, blocking_count },
}: {
  noTrip: NoTrip;
}): JSX.Element {
  return (
    <>
      <h2>Why it is impossible</h2>
      <p>{sentence} The tractor can reach the coloured roads.</p>
      {signs && (
        <>
          <h3>Signs that block the trip</h3>
          <button type="button" class="primary" onClick={() => edit(signs.edit)}>
            {signs.label}
          </button>
          {!signs.is_enough && <p>After that, the limits must also be wider.</p>}
        </>
      )}
      {widening_helps && <WiderLimits />}
      {blocking.length > 0 && (
        <>
          <h3>
            {blocking_count > blocking.length
              ? `${grouped(blocking_count)} turns block the trip. These are nearest to the ${barrier === "cannot-return" ? "biostation" : "bird box"}`
              : "What blocks the trip"}
          </h3>
          <ul>
            {blocking.map((turn, index) => (
              <li key={index}>
                <button
                  type="button"
                  class="item"
                  aria-pressed={spotlight.value === turn.overlay}
                  onClick={() => {
                    if (spotlight.value === turn.overlay) stopPointingOut();
                    else pointOut(turn.overlay);
                    bringTractorIntoView();
                  }}
                >
                  <RichText text={turn.sentence} />
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
