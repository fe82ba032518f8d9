// The player below the map: the playback controls, and the caption that says what the map shows.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { duration } from "../engine";
import { RichText } from "../panels/RichText";
import { activity, search, timeline } from "../state/activity/activity";
import { checked, drive, refusal } from "../state/activity/drive";
import { explanationInCaption } from "../state/activity/explanation";
import { shownByLesson } from "../state/activity/lesson";
import {
  canPlay,
  chooseSpeed,
  isStepwise,
  last,
  playing,
  position,
  SPEEDS,
  seek,
  speed,
  stepBy,
  togglePlay,
} from "../state/activity/player";
import { progress } from "../state/activity/trip";
import { presenting } from "../state/frame/appearance";
import { overlay, sideBySide } from "../state/stage/picture";
import { showsStateGraph } from "../state/stage/view";
import { noTrip } from "../state/work/explanations";
import { countsSeconds, unit } from "../state/work/unit";
import { current } from "../state/work/work";
import { IconButton } from "./IconButton";

/** Whether a lesson page with nothing to play is open. The player is then hidden, as the page describes the map. */
const isStaticLessonPage = computed(() => shownByLesson.value !== undefined && !canPlay.value);

const caption = computed((): string => {
  const shown = overlay.value;
  if (!current.value) return "Fix the input to see the answer.";
  if (isStaticLessonPage.value) return "";
  switch (shown.kind) {
    case "trip":
      return progress.value?.sentence ?? noTrip.value?.sentence ?? "";
    case "search":
      return (
        search.value?.sentence ?? `The search settles the state with the fewest ${unit.value.word} first.`
      );
    case "drive":
      return refusal.value ?? checked.value?.sentence ?? drive.value?.sentence ?? "";
    case "mistake":
      return sideBySide.value?.sentence ?? "A wrong method, at the place where it goes wrong.";
    case "preview":
      return `Preview with limits of ${shown.limits.left}° left and ${shown.limits.right}° right.`;
    case "arrival":
      return showsStateGraph.value
        ? "Each state is drawn as a square, with the earliest time that the tractor can reach it."
        : "The tractor has just arrived. The wedge shows the directions that its limits allow.";
    case "labels":
    case "custom-state":
    case "pointing":
    case "bare":
      return "";
  }
});

const showsTrip = computed(() => overlay.value.kind === "trip");

const clock = computed((): string => {
  if (drive.value) return duration(drive.value.minutes);
  if (!canPlay.value || sideBySide.value) return "";
  if (search.value) return duration(search.value.clock);
  const elapsed = Math.floor(progress.value?.clock ?? 0);
  // In presentation mode there is no room for both the elapsed and the total time. The header shows the total.
  if (countsSeconds.value && presenting.value) return duration(elapsed);
  return `${countsSeconds.value ? duration(elapsed) : elapsed} / ${duration(current.value?.minutes ?? 0)}`;
});

function TimelineSlider(): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = ({ ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 } as const)[event.key];
    if (!direction) return;
    event.preventDefault();
    stepBy(direction);
  };
  return (
    <input
      type="range"
      aria-label="Timeline"
      aria-valuetext={`${Math.floor(position.value)} of ${last.value} ${timeline.value.counts}`}
      min={0}
      max={last.value}
      step={isStepwise.value ? 1 : "any"}
      value={position.value}
      disabled={!canPlay.value}
      onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      onKeyDown={onKeyDown}
    />
  );
}

function PlaybackControls(): JSX.Element {
  const disabled = !canPlay.value;
  return (
    <div class="transport">
      <IconButton icon="back" label="Step back" disabled={disabled} onClick={() => stepBy(-1)} />
      <IconButton
        class="primary"
        caption
        icon={playing.value ? "pause" : "play"}
        label={playing.value ? "Pause" : "Play"}
        disabled={disabled}
        onClick={togglePlay}
      />
      <IconButton icon="forward" label="Step forward" disabled={disabled} onClick={() => stepBy(1)} />
      <TimelineSlider />
      <span class="clock" role="timer" aria-label="Clock">
        {clock}
      </span>
      <select
        aria-label="Speed"
        value={speed.value}
        onChange={(event) => chooseSpeed(Number(event.currentTarget.value))}
      >
        {SPEEDS.map((factor) => (
          <option key={factor} value={factor}>
            {factor}×
          </option>
        ))}
      </select>
    </div>
  );
}

export function Player(): JSX.Element {
  // Outside lessons and presentation mode, the buttons stay even when there is nothing to play. Otherwise an edit that
  // makes the trip impossible would resize the map under the pointer.
  const hasButtons = canPlay.value || !(activity.value.hasOwnControls || presenting.value);
  const explanation = showsTrip.value && explanationInCaption.value;
  return (
    <div class="player" hidden={isStaticLessonPage.value}>
      <p id="caption" aria-live={playing.value ? "off" : "polite"}>
        {explanation ? <RichText text={explanation} /> : caption}
      </p>
      {hasButtons && <PlaybackControls />}
    </div>
  );
}
