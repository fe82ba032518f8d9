// Keeps this tab's work in a slot, and never writes over what another tab or an earlier map left there.
import { effect } from "@preact/signals";
import { sizeOf } from "../counted";
import { read_file, unpack } from "../engine";
import { EXAMPLES } from "../examples";
import { keepHistory } from "../state/history";
import { course, keepWorkDuringLessons, strayed } from "../state/lesson";
import { attempt, warn } from "../state/notice";
import { playing, tripStep } from "../state/player";
import { beforeOpening, current, openings, report, text } from "../state/work";
import { openDocument, packedDocument, savedFile, savedView } from "./documents";
import { claimSlot, lastSlot, listSlots, readSlot, type Slot, writeSlot } from "./slots";

const PACKED_FROM_LENGTH = 100_000;
const BLOCKED =
  "This browser blocks storage, so your work is not kept when the page closes. Use Share to save a file.";
const FULL =
  "The browser's storage is full, so your work is not being kept. Use Share to save a file, or delete older work under Open.";

/** The slot as this tab last read or wrote it, and the opening that it belongs to. */
let own: { slot: Slot; opening: number; text: string } | undefined;
/** The text that the user knows is not being kept. */
let warnedAbout: string | undefined;
/** The slot for what the student has made of a lesson's map, and the opening that it belongs to. */
let scratch: { key: string; opening: number } | undefined;
let stopped = false;

function withStorage<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    if (warnedAbout !== text.value) warn(error.name === "QuotaExceededError" ? FULL : BLOCKED);
    warnedAbout = text.value;
    return undefined;
  }
}

export const recentWork = (): Slot[] => withStorage(listSlots) ?? [];

export function openSlot(slot: Slot): boolean {
  return attempt("Cannot open the work kept in this browser", () => {
    openDocument(read_file(slot.document) ?? unpack(slot.document));
    own = { slot, opening: openings.value, text: text.value };
    withStorage(() => claimSlot(slot.key));
  });
}

export function restore(): boolean {
  const slot = withStorage(lastSlot);
  return slot !== undefined && openSlot(slot);
}

function title(): string {
  const comment = /^\s*#+ *(.{1,60})/.exec(text.value.slice(0, 200))?.[1];
  return comment ?? (current.value ? sizeOf(current.value) : "Unfinished text");
}

/** Text that the page ships with is nobody's work, so its slot can be used again. */
function isStock(stored: string): boolean {
  return EXAMPLES.some((stock) => stock.text === stored);
}

/** For when the engine has died, and can no longer write a document. */
export function stopAutosave(): void {
  stopped = true;
}

const storedForm = (): string => (text.value.length < PACKED_FROM_LENGTH ? savedFile() : packedDocument());

/** The tab's own slot stays with the work that was set aside, so that a reload finds it. */
function saveLessonMap(): void {
  withStorage(() => {
    const { key } = writeSlot(
      title(),
      storedForm(),
      scratch?.opening === openings.value ? scratch.key : undefined,
    );
    scratch = { key, opening: openings.value };
    if (own) claimSlot(own.slot.key);
  });
}

function save(): void {
  if (stopped || openings.value === 0) return;
  if (!course.value) saveWork();
  else if (strayed.value) saveLessonMap();
}

function saveWork(): void {
  const document = storedForm();
  withStorage(() => {
    const stored = own && readSlot(own.slot.key);
    if (stored?.document === document) return;
    const untouched = stored === undefined || stored.document === own?.slot.document;
    const reusable =
      own &&
      untouched &&
      (own.opening === openings.value || (isStock(own.text) && !own.slot.document.includes('"positions"')));
    const twin = reusable ? undefined : listSlots().find((slot) => slot.document === document);
    const slot = writeSlot(title(), document, reusable ? own?.slot.key : twin?.key);
    own = { slot, opening: openings.value, text: text.value };
  });
}

/** Returns what brings the work back, with its positions, its view and its history. */
function setAside(): () => void {
  save();
  const [document, restoreHistory] = [savedFile(), keepHistory()];
  return () => {
    const saved = read_file(document);
    if (saved) openDocument(saved);
    restoreHistory();
    if (own) own.opening = openings.value;
  };
}

export function startAutosave(): void {
  let unsaved = false;
  const flush = (): void => {
    if (unsaved) save();
    unsaved = false;
  };
  effect(() => {
    report.value;
    if (!playing.value) [tripStep.value, savedView()];
    unsaved = true;
    const timer = setTimeout(flush, text.value.length < PACKED_FROM_LENGTH ? 300 : 2000);
    return () => clearTimeout(timer);
  });
  beforeOpening(flush);
  keepWorkDuringLessons(setAside);
  addEventListener("pagehide", save);
  addEventListener("visibilitychange", save);
  // Another tab has written over the slot that both had open, so this one moves to its own.
  addEventListener("storage", ({ key, newValue }) => {
    if (key === own?.slot.key && newValue !== null) save();
  });
}
