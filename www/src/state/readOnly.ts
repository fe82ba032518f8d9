import type { ReadonlySignal, Signal } from "@preact/signals";

/** Each file here keeps its signals in `own` and exports them through this, so only its actions can write them. */
export function readOnly<Values>(own: { [Name in keyof Values]: Signal<Values[Name]> }): {
  [Name in keyof Values]: ReadonlySignal<Values[Name]>;
} {
  return own;
}
