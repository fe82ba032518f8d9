import { effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";

/** Returns a signal that is reset to `initial` whenever one of the signals in `ends` changes. */
export function until<Value>(ends: ReadonlySignal<unknown>[], initial: Value): Signal<Value> {
  const kept = signal(initial);
  effect(() => {
    for (const end of ends) end.value;
    kept.value = initial;
  });
  return kept;
}
