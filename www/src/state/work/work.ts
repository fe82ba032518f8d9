// The map on the screen, and every action that changes it. Opening a map always uses the user's own workspace. All
// other actions apply to the workspace that is on the screen.
import { batch, computed, type ReadonlySignal } from "@preact/signals";
import type { Edit } from "../../engine";
import { attempt, tell } from "../frame/notice";
import type { MapContent } from "../workspace/snapshot";
import type { StoredView } from "../workspace/viewState";
import { owner, returnToUserWorkspace, userWorkspace, workspace } from "../workspace/workspaces";

const TYPING_PAUSE_MS = 900;
const NOT_ALLOWED = "Cannot do that";

export const text = computed(() => workspace.value.text.value);
export const report = computed(() => workspace.value.report.value);
export const snapshot = computed(() => workspace.value.snapshot.value);
/**
 * A signal that changes whenever a different map is shown, because it was opened or its workspace came to the front.
 */
export const shownMap = computed(() => ({
  workspace: workspace.value,
  count: workspace.value.openings.value,
}));

/** The summary of the last valid text, which is out of date while there is a problem. */
export const summary = computed(() => report.value.summary);
export const problem = computed(() => report.value.problem);
/** The summary of the current text, or `undefined` if the text has an error. */
export const current = computed(() => (problem.value ? undefined : summary.value));

export const canUndo = computed(() => workspace.value.history.past.value.length > 0);
export const canRedo = computed(() => workspace.value.history.future.value.length > 0);

let typingTimer: number | undefined;

/**
 * Returns a signal for a value that Rust computes from the map. `ask` runs again when the map changes, or when a signal
 * that it reads changes.
 */
export function derived<Value>(ask: () => Value): ReadonlySignal<Value> {
  return computed(() => {
    report.value;
    return ask();
  });
}

/** Opens a map as the user's own, which ends any lesson or test. */
export function openMap(content: MapContent, stored?: StoredView): void {
  batch(() => {
    if (owner.value) tell(`You have left the ${owner.value.name}, and this map is now your own.`);
    userWorkspace.view.panel.value = workspace.value.view.panel.value;
    returnToUserWorkspace();
    userWorkspace.open(content, stored);
  });
}

export function open(newText: string): void {
  openMap({ text: newText });
}

/**
 * Sets the text after typing. If the new text `replacesAll` of the old, the old map stays in the list under Open, and
 * the new map gets its own entry.
 */
export function retype(newText: string, replacesAll = false): void {
  workspace.peek().retype(newText, replacesAll);
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(() => endGroup("typing"), TYPING_PAUSE_MS);
}

/** Applies an edit, or tells the user why it is not possible. Returns whether it was applied. */
export function edit(wanted: Edit, group?: string): boolean {
  return attempt(NOT_ALLOWED, () => workspace.peek().edit(wanted, group));
}

export function endGroup(name?: string): void {
  workspace.peek().history.endGroup(name);
}

export function cancelGroup(): void {
  workspace.peek().cancelGroup();
}

export function beginTrial(dropped: () => void): void {
  workspace.peek().beginTrial(dropped);
}

export function tryEdit(wanted: Edit): void {
  attempt(NOT_ALLOWED, () => workspace.peek().tryEdit(wanted));
}

export function keepTrial(): void {
  attempt(NOT_ALLOWED, () => workspace.peek().keepTrial());
}

export function dropTrial(): void {
  workspace.peek().dropTrial();
}

export function layOutAgain(): void {
  workspace.peek().layOutAgain();
}

export function undoOrRedo(direction: "undo" | "redo"): void {
  workspace.peek().moveInHistory(direction);
}

/** Uses the result of a layout job. This does not add an undo step. */
export function acceptPositions(shapeRevision: number, positions: Float64Array): void {
  workspace.peek().model.accept_positions(shapeRevision, positions);
  workspace.peek().refresh();
}

/** Records the output of the user's program for this map. This does not add an undo step. */
export function notePrinted(printed: string): void {
  workspace.peek().model.note_printed(printed);
  workspace.peek().refresh();
}
