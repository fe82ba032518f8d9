// The ranges of each limit over which the answer stays the same. A worker finds them when the user pauses editing.
import { effect } from "@preact/signals";
import type { LimitStretches } from "../../engine";
import { startJob } from "../../engine/jobs";
import { readOnly } from "../readOnly";
import { until } from "../until";
import { current, shownMap } from "./work";

const EDIT_PAUSE_MS = 150;

const own = { limitStretches: until<LimitStretches | undefined>([shownMap], undefined) };
export const { limitStretches } = readOnly(own);

function show(found?: LimitStretches): void {
  own.limitStretches.value = found;
}

/** Keeps the ranges up to date as the map changes. Returns a function that stops this. */
export function followLimitStretches(): () => void {
  return effect(() => {
    if (!current.value) return void show();
    let cancel: (() => void) | undefined;
    const timer = setTimeout(() => {
      cancel = startJob("limits", { finished: show, failed: show });
    }, EDIT_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      cancel?.();
    };
  });
}
