import type { ReadonlySignal, Signal } from "@preact/signals";

/**
 * Returns read-only views of signals. Each state file keeps its signals in an object called `own` and exports them
 * through this function, so that only that file's actions can write them.
 */
export function readOnly<Values>(own: { [Name in keyof Values]: Signal<Values[Name]> }): {
  [Name in keyof Values]: ReadonlySignal<Values[Name]>;
} {
  return own;
}
