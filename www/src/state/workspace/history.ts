// Undo and redo. Each step is a whole snapshot, so one history covers edits of the text and edits on the map.
import { signal } from "@preact/signals";
import type { Snapshot } from "./snapshot";

const MAX_STEPS = 500;
const MAX_BYTES = 80_000_000;

export class History {
  readonly past = signal<Snapshot[]>([]);
  readonly future = signal<Snapshot[]>([]);
  private openGroup: string | undefined;
  private futureBeforeGroup: Snapshot[] = [];

  /** Returns whether a change in this group would be merged into the previous step. */
  continues(group: string | undefined): boolean {
    return group !== undefined && group === this.openGroup;
  }

  /** Records the state before a change. Consecutive changes in one group, such as typing, make one step. */
  record(before: Snapshot, group?: string): void {
    if (this.continues(group)) return;
    this.futureBeforeGroup = group === undefined ? [] : this.future.value;
    this.future.value = [];
    this.openGroup = group;
    const steps = [...this.past.value, before].slice(-MAX_STEPS);
    const size = (step: Snapshot): number => step.text.length + (step.positions?.byteLength ?? 0);
    let bytes = steps.reduce((sum, step) => sum + size(step), 0);
    while (bytes > MAX_BYTES && steps.length > 1) bytes -= size(steps.shift() ?? before);
    this.past.value = steps;
  }

  /** Ends the open group. If a name is given, it ends only a group of that name. */
  endGroup(name?: string): void {
    if (name === undefined || name === this.openGroup) this.openGroup = undefined;
  }

  /** Removes the open group's step as if it had never been made, and returns the snapshot to restore. */
  dropGroup(): Snapshot | undefined {
    if (this.openGroup === undefined) return undefined;
    const before = this.past.value.at(-1);
    this.endGroup();
    this.past.value = this.past.value.slice(0, -1);
    this.future.value = this.futureBeforeGroup;
    return before;
  }

  /** Moves one step back or forward, and returns the snapshot to restore. */
  move(direction: "undo" | "redo", current: Snapshot): Snapshot | undefined {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const restored = from.value.at(-1);
    if (!restored) return undefined;
    this.endGroup();
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, current];
    return restored;
  }

  clear(): void {
    this.endGroup();
    this.past.value = [];
    this.future.value = [];
  }
}
