// The player, which plays, pauses and steps through the current activity's timeline.
import { batch, computed, effect, signal } from "@preact/signals";
import { clamp } from "../../clamp";
import { panel } from "../frame/panel";
import { readOnly } from "../readOnly";
import { bringTractorIntoView, chosenAim } from "../stage/camera";
import { roomy } from "../stage/canvas";
import { stopPointingOut } from "../stage/spotlight";
import { until } from "../until";
import { current, shownMap, summary } from "../work/work";
import { timeline } from "./activity";
import { moveTrip } from "./trip";

export const SPEEDS = [0.05, 0.25, 0.5, 1, 2, 4, 16];
/** The most time that one frame can add. A longer gap means that the tab was asleep, so the user was not watching. */
const LONGEST_FRAME_SECONDS = 0.25;

const own = { playing: until([shownMap, panel], false), speed: signal(1) };
export const { playing, speed } = readOnly(own);

export const isStepwise = computed(() => timeline.value.counts === "steps");
export const last = computed(() => timeline.value.last() ?? summary.value?.legs ?? 0);
export const position = computed(() => Math.min(timeline.value.step(), last.value));
export const canPlay = computed(
  () => last.value > 0 && current.value !== undefined && timeline.value.plays?.() !== false,
);

export function pause(): void {
  own.playing.value = false;
}

export function chooseSpeed(factor: number): void {
  own.speed.value = factor;
}

export function rewindTrip(): void {
  pause();
  moveTrip(0);
}

export function seek(step: number): void {
  batch(() => {
    pause();
    stopPointingOut();
    timeline.value.moveTo(clamp(step, 0, last.value));
  });
}

/** Zooms in on the tractor if there is no room for a close-up, unless the user has aimed the camera. */
function keepTurnsReadable(): void {
  if (!roomy.value && !chosenAim.value && !isStepwise.value) bringTractorIntoView();
}

export function stepBy(direction: 1 | -1): void {
  if (!canPlay.value) return;
  seek(direction > 0 ? Math.floor(position.value) + 1 : Math.ceil(position.value) - 1);
  keepTurnsReadable();
}

export function togglePlay(): void {
  if (!canPlay.value) return;
  const start = !playing.value;
  seek(start && position.value >= last.value ? 0 : position.value);
  own.playing.value = start;
  keepTurnsReadable();
}

function advance(seconds: number): void {
  if (timeline.value.advance(seconds)) pause();
  if (position.value >= last.value || !canPlay.value) seek(position.value);
}

export function runPlayer(): void {
  effect(() => {
    if (!playing.value) return;
    let previous = performance.now();
    const tick = (now: number): void => {
      nextFrame = requestAnimationFrame(tick);
      advance(speed.value * clamp((now - previous) / 1000, 0, LONGEST_FRAME_SECONDS));
      previous = now;
    };
    let nextFrame = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(nextFrame);
  });
}
