// Undo and redo, over whole snapshots, so that one history covers the text and the canvas alike.
import { computed, signal } from "@preact/signals";

export type Snapshot = { text: string; positions: Float64Array | undefined; survey: string | undefined };

const MOST_STEPS = 500;
const MOST_BYTES = 80_000_000;

const past = signal<Snapshot[]>([]);
const future = signal<Snapshot[]>([]);

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

let openGroup: string | undefined;
let futureBeforeGroup: Snapshot[] = [];

/** Whether a change of this group would be part of the step before. */
export const continues = (group: string | undefined): boolean => group !== undefined && group === openGroup;

/** Notes the state before a change. Changes of one group in a row, such as typing, make one step. */
export function record(before: Snapshot, group?: string): void {
  if (continues(group)) return;
  futureBeforeGroup = group === undefined ? [] : future.value;
  future.value = [];
  openGroup = group;
  const steps = [...past.value, before].slice(-MOST_STEPS);
  const size = (step: Snapshot): number => step.text.length + (step.positions?.byteLength ?? 0);
  let bytes = steps.reduce((sum, step) => sum + size(step), 0);
  while (bytes > MOST_BYTES && steps.length > 1) bytes -= size(steps.shift() ?? before);
  past.value = steps;
}

/** Ends the open group or, given a name, only that one. */
export function endGroup(name?: string): void {
  if (name === undefined || name === openGroup) openGroup = undefined;
}

/** Removes the open group's step as if it had never been made, and returns the snapshot to restore. */
export function dropGroup(): Snapshot | undefined {
  if (openGroup === undefined) return undefined;
  const before = past.value.at(-1);
  endGroup();
  past.value = past.value.slice(0, -1);
  future.value = futureBeforeGroup;
  return before;
}

/** Moves one step, and returns the snapshot to restore. */
export function travel(direction: "undo" | "redo", current: Snapshot): Snapshot | undefined {
  const [from, to] = direction === "undo" ? [past, future] : [future, past];
  const restored = from.value.at(-1);
  if (!restored) return undefined;
  endGroup();
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, current];
  return restored;
}

export function forgetHistory(): void {
  endGroup();
  past.value = [];
  future.value = [];
}

/** Returns what brings the history back as it is now. */
export function keepHistory(): () => void {
  const kept = [past.value, future.value] as const;
  return () => {
    [past.value, future.value] = kept;
  };
}
