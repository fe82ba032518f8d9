// Drive it yourself: the student's choices so far.
import { batch, signal } from "@preact/signals";
import { type Choice, studio, type Target } from "../engine";
import { reducedMotion } from "./appearance";
import { readOnly } from "./readOnly";
import { derived } from "./work";

const GLIDE_MS = 450;

const own = {
  /** `undefined` when nobody is driving. */
  exits: signal<number[] | undefined>(),
  /** The share of the last road that is behind the tractor. */
  driven: signal(1),
  hinted: signal(false),
  refusal: signal<string | undefined>(),
};
export const { exits, driven, hinted, refusal } = readOnly(own);
export const drive = derived(() => exits.value && studio.drive(Uint32Array.from(exits.value)));

function setExits(taken: number[] | undefined): void {
  batch(() => {
    own.exits.value = taken;
    own.driven.value = 1;
    own.hinted.value = false;
    own.refusal.value = undefined;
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
  const taken = [...(exits.value ?? []), choice.exit];
  setExits(taken);
  const start = performance.now();
  const glide = (): void => {
    if (exits.value !== taken) return;
    own.driven.value = Math.min((performance.now() - start) / GLIDE_MS, 1);
    if (driven.value < 1) requestAnimationFrame(glide);
  };
  if (!reducedMotion.value) glide();
}

/** Takes the road that was clicked, or the first allowed one to the junction that was. */
export function takeTowards(target: Target): void {
  const choices = drive.value?.choices ?? [];
  const leading = choices.filter((choice) =>
    target.kind === "junction"
      ? choice.to === target.junction
      : "exit" in target && [choice.exit, choice.twin].includes(target.exit),
  );
  take(leading.find((choice) => !choice.refusal) ?? leading[0]);
}

export function takeBack(): void {
  setExits(exits.value?.slice(0, -1));
}
