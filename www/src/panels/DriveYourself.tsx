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
} from "../state/drive";
import { summary } from "../state/work";

export function DriveYourself(): JSX.Element | null {
  if (!drive.value) return null;
  const { minutes, finished, choices, hint, sentence } = drive.value;
  const atStart = exits.value?.length === 0;
  return (
    <>
      <div class="heading">
        <h2>Drive it yourself</h2>
        <IconButton icon="close" label="Stop driving" onClick={stopDriving} />
      </div>
      {finished ? (
        <dl class="score">
          <div>
            <dt>Your minutes</dt>
            <dd>{minutes}</dd>
          </div>
          <div>
            <dt>The best</dt>
            <dd>{summary.value?.minutes}</dd>
          </div>
        </dl>
      ) : (
        <p class="soft">Pick an exit here or on the map, or type its number.</p>
      )}
      <p class="stacked-only">
        {sentence} {!finished && `${duration(minutes)} so far.`}
      </p>
      <ul aria-label="Exits">
        {choices.map((choice, index) => (
          <li key={index}>
            <button type="button" class="item" onClick={() => take(choice)}>
              <kbd>{index + 1}</kbd>
              <span>{choice.text}</span>
              {choice.refusal && <small class="refused">refused</small>}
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
        <button type="button" disabled={atStart} onClick={driveFromStart}>
          Restart
        </button>
      </div>
      <div aria-live="polite">
        {refusal.value && <p class="note error">{refusal.value}</p>}
        {hinted.value && !finished && <p class="note">{hint}</p>}
      </div>
    </>
  );
}
