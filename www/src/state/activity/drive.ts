// "Drive it yourself": the roads that the student has chosen so far.
import { batch, computed, signal } from "@preact/signals";
import { type CheckedRoute, type Choice, model, type Target } from "../../engine";
import { reducedMotion } from "../frame/appearance";
import { panel } from "../frame/panel";
import { readOnly } from "../readOnly";
import { until } from "../until";
import { derived, shownMap, text } from "../work/work";
import type { Timeline } from "./timeline";
import { tripTimeline } from "./trip";

/** How long the tractor takes to drive a road that was clicked. */
const CLICKED_LEG_MS = 450;
/** How long a typed route takes for each leg, and at most in total. A long route is sped up to fit. */
const [ROUTE_LEG_MS, LONGEST_ROUTE_MS] = [900, 8000];

const own = {
  /** The exits taken so far, or `undefined` if the student is not driving. */
  exits: until<number[] | undefined>([text, shownMap], undefined),
  /** The fraction of the last road that the tractor has covered. */
  driven: signal(1),
  hinted: signal(false),
  refusal: signal<string | undefined>(),
  /** The result of checking a typed route. It is set when the tractor reaches the end of the route. */
  checked: signal<CheckedRoute | undefined>(),
};
export const { hinted, refusal, checked } = readOnly(own);
/** The exits taken so far. While another panel is chosen this is `undefined`, but the drive is kept. */
export const exits = computed(() => (panel.value === "trip" ? own.exits.value : undefined));
export const drive = derived(() => exits.value && model.drive(Uint32Array.from(exits.value)));

export const driveTimeline: Timeline = {
  ...tripTimeline,
  overlay: () => ({
    kind: "drive",
    exits: exits.value ?? [],
    driven: own.driven.value,
    hint: hinted.value ? drive.value?.best : checked.value?.refused,
  }),
  plays: () => false,
};

function setExits(taken: number[] | undefined): void {
  batch(() => {
    own.exits.value = taken;
    own.driven.value = 1;
    own.hinted.value = false;
    own.refusal.value = undefined;
    own.checked.value = undefined;
  });
}

export function driveFromStart(): void {
  setExits([]);
}

export function stopDriving(): void {
  setExits(undefined);
}

export function showHint(): void {
  own.hinted.value = true;
}

export function toggleHint(): void {
  own.hinted.value = !hinted.value;
}

export function take(choice: Choice | undefined): void {
  if (!choice) return;
  if (choice.refusal) {
    own.refusal.value = choice.refusal;
    return;
  }
  const before = exits.value ?? [];
  animateDrive([...before, choice.exit], before.length, CLICKED_LEG_MS);
}

export function driveRoute(route: CheckedRoute): void {
  animateDrive(route.exits, 0, Math.min(ROUTE_LEG_MS * route.exits.length, LONGEST_ROUTE_MS), route);
}

/**
 * Animates the tractor along `legs`, starting at the index `first`. Any other move by the student stops the animation.
 */
function animateDrive(legs: number[], first: number, milliseconds: number, verdict?: CheckedRoute): void {
  const start = performance.now();
  let taken: number[] | undefined;
  const move = (): void => {
    const share =
      reducedMotion.value || milliseconds === 0 ? 1 : Math.min((performance.now() - start) / milliseconds, 1);
    const place = first + share * (legs.length - first);
    const count = Math.min(Math.floor(place) + 1, legs.length);
    if (taken?.length !== count) taken = legs.slice(0, count);
    batch(() => {
      if (taken !== own.exits.value) setExits(taken);
      own.driven.value = share < 1 ? place % 1 : 1;
      if (share === 1) own.checked.value = verdict;
    });
    if (share < 1) requestAnimationFrame(() => own.exits.value === taken && move());
  };
  move();
}

/** Takes the clicked road, or the first allowed road to the clicked junction. */
export function takeTowards(target: Target): void {
  const choices = drive.value?.choices ?? [];
  const leading = choices.filter((choice) =>
    target.kind === "junction"
      ? choice.to === target.junction
      : "exit" in target && choice.road.includes(target.exit),
  );
  take(leading.find((choice) => !choice.refusal) ?? leading[0]);
}

export function takeBack(): void {
  setExits(exits.value?.slice(0, -1));
}
