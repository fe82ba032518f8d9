// Adds and removes signs: one-way roads, closed roads and banned turns.

import { computed } from "@preact/signals";
import { type ExitDetails, model } from "../../engine";
import { mapIsFree } from "../activity/activity";
import { embedded } from "../frame/appearance";
import { tell } from "../frame/notice";
import { tool } from "../stage/view";
import { current, edit } from "./work";

export type Road = ExitDetails & { from: number };
export type Turn = { arrival: number; exit: number; banned: boolean };
export type Direction = { label: string; isCurrent: boolean; choose: () => void };

/** Whether clicking a road or a turn edits its signs. */
export const canSign = computed(
  () => !embedded && !!current.value && mapIsFree.value && tool.value === "select",
);

export function roadOf(exit: number): Road | undefined {
  const from = model.origin(exit);
  if (from === undefined) return undefined;
  const details = model.junction(from)?.exits.find((each) => each.exit === exit);
  return details && { ...details, from };
}

export function directionsOf({ exit, from, to, closed, degrees, twin, street }: Road): Direction[] {
  // Both ends of a loop are at the same junction, so its two directions are named by their angles.
  const [there, back] =
    street?.[1].map((compassPoint) => `going ${compassPoint}`) ??
    (from === to
      ? [`from ${degrees}°`, `from ${roadOf(twin)?.degrees}°`]
      : [`${from} → ${to}`, `${to} → ${from}`]);
  const direction = (label: string, toClose: Road["closed"]): Direction => ({
    label,
    isCurrent: toClose === closed,
    choose: () => edit({ kind: "directions", exit, closed: toClose }),
  });
  return [
    direction("Two-way", "neither"),
    direction(`One-way ${there}`, "back"),
    direction(`One-way ${back}`, "there"),
    direction("Closed", "both"),
  ];
}

export function turnName({ arrival, exit }: Turn): string {
  const onward = roadOf(exit);
  if (onward?.street) return `the turn from ${roadOf(arrival)?.street?.[0]} onto ${onward.street[0]}`;
  return `the turn ${model.origin(arrival)} → ${onward?.from} → ${onward?.to}`;
}

export function toggleBan(turn: Turn): void {
  const { arrival, exit, banned } = turn;
  if (edit({ kind: "ban", arrival, exit, banned: !banned }))
    tell(`${banned ? "Removed the ban on" : "Banned"} ${turnName(turn)}.`);
}
