import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { grouped } from "../counted";
import type { Limits, NoTrip } from "../engine";
import { startJob } from "../engine/jobs";
import { warn } from "../state/frame/notice";
import { bringTractorIntoView } from "../state/stage/camera";
import { pointOut, spotlight, stopPointingOut } from "../state/stage/spotlight";
import { edit, report } from "../state/work/work";
import { WithDiscs } from "./WithDiscs";

function Widening(): JSX.Element {
  const { revision, summary } = report.value;
  const [found, setFound] = useState<{ revision: number; limits: Limits | undefined }>();
  useEffect(
    () =>
      startJob("widening", {
        finished: (limits) => setFound({ revision, limits }),
        failed: () => warn("The smallest widening could not be worked out."),
      }),
    [revision],
  );
  const limits = found?.revision === revision ? found.limits : undefined;
  if (!limits)
    return (
      <button type="button" disabled>
        Finding the smallest widening…
      </button>
    );
  const changed = (["left", "right"] as const).filter((side) => limits[side] !== summary?.limits[side]);
  return (
    <button type="button" class="primary" onClick={() => edit({ kind: "limits", limits })}>
      Widen {changed.map((side) => `${side} to ${limits[side]}°`).join(" and ")}
    </button>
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
      <p>{sentence} Coloured roads are ones that it can reach.</p>
      {signs && (
        <>
          <h3>The signs in the way</h3>
          <button type="button" class="primary" onClick={() => edit(signs.edit)}>
            {signs.label}
          </button>
          {!signs.is_enough && <p>The limits must then widen too.</p>}
        </>
      )}
      {widening_helps && (
        <>
          <h3>The smallest widening that makes a trip</h3>
          <Widening />
        </>
      )}
      {blocking.length > 0 && (
        <>
          <h3>
            {blocking_count > blocking.length
              ? `Of ${grouped(blocking_count)} turns that block it, those nearest ${barrier === "cannot-return" ? "home" : "the bird box"}`
              : "What blocks it"}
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
                  <WithDiscs text={turn.sentence} />
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
