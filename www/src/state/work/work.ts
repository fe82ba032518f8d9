// The user's work, and every way of changing it. Rust holds it; these signals mirror it.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Edit, type Report, studio } from "../../engine";
import { attempt } from "../frame/notice";
import { readOnly } from "../readOnly";
import { continues, dropGroup, endGroup, record, type Snapshot, travel } from "./history";

const TYPING_PAUSE_MS = 900;

const own = {
  text: signal(""),
  report: signal<Report>({ revision: 0, problem: undefined, summary: undefined }),
  /** Counts the times that other work has replaced what was there. */
  openings: signal(0),
  /** Whether the last change was a step through the history that left the map where it was. */
  steady: signal(false),
};
export const { text, report, openings, steady } = readOnly(own);

/** Of the last valid text, and so stale while there is a problem. */
export const summary = computed(() => report.value.summary);
export const problem = computed(() => report.value.problem);
/** The summary, unless it is stale. */
export const current = computed(() => (problem.value ? undefined : summary.value));

const openingListeners = new Set<() => void>();
let snapshot: Snapshot | undefined;
/** The JSON of a real place's survey. Snapshots share the one string. */
let survey: string | undefined;
/** While a drag is trying edits out: the work before it, and what to call if it is cut short. */
let trial: { before: Snapshot | undefined; dropped: () => void } | undefined;
let typingTimer: number | undefined;

/** A value that Rust works out from the work, asked for again when the work or a signal read by `ask` changes. */
export function derived<Value>(ask: () => Value): ReadonlySignal<Value> {
  return computed(() => {
    report.value;
    return ask();
  });
}

function refresh(): void {
  if (!studio.has_survey()) survey = undefined;
  snapshot = { text: text.peek(), positions: studio.positions(), survey };
  own.report.value = studio.report();
}

export const currentWork = (): Snapshot | undefined => snapshot;

/** Whether the work is now other than `before`. */
export function differs(before: Snapshot): boolean {
  const [old, now] = [before.positions, snapshot?.positions];
  const samePositions =
    old?.length === now?.length && (old?.every((value, index) => value === now?.[index]) ?? true);
  return before.text !== text.peek() || !samePositions || before.survey !== survey;
}

function alter(apply: () => void): void {
  batch(() => {
    apply();
    own.steady.value = false;
    refresh();
  });
}

function change(apply: () => void, group?: string): void {
  batch(() => {
    dropTrial();
    const before = snapshot;
    if (!continues(group)) studio.begin_gesture();
    alter(apply);
    if (before && differs(before)) record(before, group);
  });
}

function takeSurvey(wanted: string | undefined): void {
  if (wanted !== survey) studio.set_survey(wanted);
  survey = wanted;
}

function restore(earlier: Snapshot): void {
  batch(() => {
    takeSurvey(earlier.survey);
    own.text.value = earlier.text;
    own.steady.value = studio.restore(new TextEncoder().encode(earlier.text), earlier.positions);
    refresh();
  });
}

// The text is set first, so that it survives if the engine does not.
function load(newText: string, positions?: Float64Array, newSurvey?: string): void {
  own.text.value = newText;
  takeSurvey(newSurvey);
  studio.open(newText, positions);
}

/** The listener is called while the work that is about to be replaced is still there. */
export function beforeOpening(listener: () => void): void {
  openingListeners.add(listener);
}

export function open(newText: string, positions?: Float64Array, newSurvey?: string): void {
  dropTrial();
  for (const listener of openingListeners) listener();
  change(() => {
    // The editor knows only one kind of line end.
    load(newText.replace(/\r\n?/g, "\n"), positions, newSurvey);
    own.openings.value++;
  });
}

export function retype(newText: string): void {
  change(() => {
    own.text.value = newText;
    studio.retype(newText);
  }, "typing");
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(() => endGroup("typing"), TYPING_PAUSE_MS);
}

function applyEdit(wanted: Edit): void {
  studio.edit(wanted);
  own.text.value = studio.text();
}

/** Returns whether it was accepted. */
export function edit(wanted: Edit, group?: string): boolean {
  return attempt("Cannot do that", () => change(() => applyEdit(wanted), group));
}

/** Takes back the edits of the open group, and leaves no step to undo or redo. */
export function cancelGroup(): void {
  const before = dropGroup();
  if (before) restore(before);
}

/** Until it is kept, a trial is no part of the history. Any other change of the work drops it. */
export function beginTrial(dropped: () => void): void {
  dropTrial();
  studio.begin_gesture();
  trial = { before: snapshot, dropped };
}

export function tryEdit(wanted: Edit): void {
  if (trial) attempt("Cannot do that", () => alter(() => applyEdit(wanted)));
}

/** Where a dragged biostation is, which the text does not say yet. */
function carriedBiostation(): number | undefined {
  const junction = summary.peek()?.biostation;
  return junction === 1 ? undefined : junction;
}

/** Makes one step of all that was tried. */
export function keepTrial(): void {
  const junction = carriedBiostation();
  if (junction) tryEdit({ kind: "biostation", junction });
  if (trial?.before && differs(trial.before)) record(trial.before);
  trial = undefined;
}

export function dropTrial(): void {
  if (!trial) return;
  const { before, dropped } = trial;
  trial = undefined;
  batch(() => {
    if (before && (differs(before) || carriedBiostation())) restore(before);
    dropped();
  });
}

export function layOutAfresh(): void {
  change(() => load(text.peek()));
}

/** Takes the result of a layout job. It is no step in the history. */
export function acceptPositions(shapeRevision: number, positions: Float64Array): void {
  studio.accept_positions(shapeRevision, positions);
  refresh();
}

/** Takes what the user's program printed on this map. It is no step in the history. */
export function notePrinted(printed: string): void {
  studio.note_printed(printed);
  refresh();
}

/** In mid-drag, it takes back the drag and nothing more. */
export function timeTravel(direction: "undo" | "redo"): void {
  batch(() => {
    const restored = !trial && snapshot && travel(direction, snapshot);
    dropTrial();
    if (!restored) return;
    studio.begin_gesture();
    restore(restored);
  });
}
