// What the pointer is over, and what it is dragging.
import { batch, signal } from "@preact/signals";
import type { Target } from "../engine";
import { readOnly } from "./readOnly";

const own = {
  hovered: signal<Target | undefined>(),
  held: signal<Target | undefined>(),
  /** The pixel that a new road from the held junction has been drawn to. */
  sketch: signal<[number, number] | undefined>(),
};
export const { hovered, held, sketch } = readOnly(own);

/** Staying on the same thing is no change, and so repaints nothing. */
export function hover(target: Target | undefined): void {
  if (JSON.stringify(target) !== JSON.stringify(hovered.peek())) own.hovered.value = target;
}

export function unhover(): void {
  hover(undefined);
}

export function grab(target: Target): void {
  own.held.value = target;
}

export function sketchRoadTo(pixel: [number, number]): void {
  own.sketch.value = pixel;
}

export function release(): void {
  batch(() => {
    for (const state of Object.values(own)) state.value = undefined;
  });
}
