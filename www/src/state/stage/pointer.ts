// The pointer: what it is over, and the gesture that it is making on the map.
import { computed, signal } from "@preact/signals";
import type { Target } from "../../engine";
import { readOnly } from "../readOnly";
import { until } from "../until";
import { shownMap, text } from "../work/work";
import { tool } from "./view";

export type Pixel = [number, number];

/**
 * The state of a gesture. A press becomes a click if it ends where it began. Otherwise it becomes one of the three
 * kinds of drag.
 */
export type Gesture =
  | { kind: "idle" }
  | { kind: "pressed"; start: Pixel; target: Target | undefined; grabs: boolean }
  | { kind: "panning" }
  | { kind: "moving"; target: Target }
  | { kind: "drawing"; from: number; to: Pixel; hasLeft: boolean };

/**
 * A new road whose first junction has been clicked. It is kept between gestures, so that the user can pan to its other
 * end.
 */
type OpenRoad = { from: number; to: Pixel };

const own = {
  hovered: until<Target | undefined>([shownMap], undefined),
  gesture: signal<Gesture>({ kind: "idle" }),
  openRoad: until<OpenRoad | undefined>([text, tool], undefined),
};
export const { hovered, gesture, openRoad } = readOnly(own);

/** The target that the pointer is holding. The camera stays still while there is one. */
export const grabbed = computed((): Target | undefined => {
  const now = gesture.value;
  if (now.kind === "drawing") return { kind: "junction", junction: now.from };
  return now.kind === "moving" || (now.kind === "pressed" && now.grabs) ? now.target : undefined;
});

const newRoad = computed(() => (gesture.value.kind === "drawing" ? gesture.value : openRoad.value));
export const held = computed((): Target | undefined =>
  newRoad.value ? { kind: "junction", junction: newRoad.value.from } : grabbed.value,
);
/** The pixel at the loose end of the new road that is being drawn. */
export const sketch = computed(() => newRoad.value?.to);

/** Sets the hovered target. Setting an equal target does nothing, which avoids a repaint. */
export function hover(target: Target | undefined): void {
  if (JSON.stringify(target) !== JSON.stringify(hovered.peek())) own.hovered.value = target;
}

export function unhover(): void {
  hover(undefined);
}

export function enter(next: Gesture): void {
  own.gesture.value = next;
}

export function endGesture(): void {
  enter({ kind: "idle" });
  unhover();
}

export function stretchRoad(from: number, to: Pixel): void {
  own.openRoad.value = { from, to };
}

export function dropOpenRoad(): void {
  own.openRoad.value = undefined;
}
