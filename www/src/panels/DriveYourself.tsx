// "Drive it yourself", in which the user chooses the tractor's roads one at a time.
import type { JSX } from "preact";
import { IconButton } from "../controls/IconButton";
import { duration } from "../engine";
import {
  drive,
  driveFromStart,
  exits,
  hinted,
  refusal,
  showHint,
  stopDriving,
  take,
  takeBack,
} from "../state/activity/drive";
import { style } from "../state/work/style";
import { summary } from "../state/work/work";
import { CheckRoute, routeVerdict } from "./CheckRoute";
import { RichText } from "./RichText";
import { Verdict } from "./Verdict";

export function DriveYourself(): JSX.Element | null {
  if (!drive.value) return null;
  const { minutes, finished, choices, hint } = drive.value;
  const atStart = exits.value?.length === 0;
  return (
    <>
      <div class="heading">
        <h2>Drive it yourself</h2>
        <IconButton icon="close" label="Stop driving" onClick={stopDriving} />
      </div>
      {style.value.numbered && <CheckRoute />}
      {finished ? (
        <dl class="score">
          <div>
            <dt>Your trip</dt>
            <dd>{duration(minutes)}</dd>
          </div>
          <div>
            <dt>Best trip</dt>
            <dd>{duration(summary.value?.minutes ?? 0)}</dd>
          </div>
        </dl>
      ) : (
        <p class="soft">
          {style.value.numbered ? "Or pick" : "Pick"} a road here or on the map, or press its key.
        </p>
      )}
      <ul aria-label="Roads from here">
        {choices.map((choice, index) => (
          <li key={index}>
            <button type="button" class="item" onClick={() => take(choice)}>
              {choice.key && (
                <span class="key-cap" role="img" aria-label={`key ${choice.key}`}>
                  <kbd>{choice.key}</kbd>
                </span>
              )}
              <RichText text={choice.text} />
              {choice.refusal && <small class="refused">not allowed</small>}
            </button>
          </li>
        ))}
      </ul>
      <div class="row">
        <button type="button" disabled={atStart} onClick={takeBack}>
          Take back
        </button>
        <button type="button" disabled={finished} onClick={showHint}>
          Hint
        </button>
        <button type="button" disabled={atStart && !routeVerdict.value} onClick={driveFromStart}>
          Restart
        </button>
      </div>
      <div aria-live="polite">
        {refusal.value && <Verdict isRight={false} text={refusal.value} />}
        {hinted.value && !finished && <p class="note">{hint}</p>}
      </div>
    </>
  );
}
