// Drive it yourself: the student's choices so far.
import { batch, signal } from "@preact/signals";
import { type Choice, studio, type Target } from "../engine";
import { reducedMotion } from "./appearance";
import { derived } from "./work";

const GLIDE_MS = 450;

/** `undefined` when nobody is driving. */
export const exits = signal<number[] | undefined>();
/** The share of the last road that is behind the tractor. */
export const driven = signal(1);
export const hinted = signal(false);
export const refusal = signal<string | undefined>();
export const drive = derived(() => exits.value && studio.drive(Uint32Array.from(exits.value)));

export function setExits(taken: number[] | undefined): void {
  batch(() => {
    exits.value = taken;
    driven.value = 1;
    hinted.value = false;
    refusal.value = undefined;
  });
}

export function take(choice: Choice | undefined): void {
  if (!choice) return;
  if (choice.refusal) {
    refusal.value = choice.refusal;
    return;
  }
  const taken = [...(exits.value ?? []), choice.exit];
  setExits(taken);
  const start = performance.now();
  const glide = (): void => {
    if (exits.value !== taken) return;
    driven.value = Math.min((performance.now() - start) / GLIDE_MS, 1);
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
      : target.kind === "exit" && [choice.exit, choice.twin].includes(target.exit),
  );
  take(leading.find((choice) => !choice.refusal) ?? leading[0]);
}

export function takeBack(): void {
  setExits(exits.value?.slice(0, -1));
}
