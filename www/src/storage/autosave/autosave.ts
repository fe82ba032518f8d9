// Keeps this tab's work. An edit writes a new entry and then removes the one that it was made from, so no tab writes
// over another's. A tab whose entry was removed in that way puts it back, no newer than it was.
import { effect } from "@preact/signals";
import { sizeOf } from "../../counted";
import { duration } from "../../engine";
import { isStock } from "../../examples";
import { setWorkAsideWith } from "../../state/activity/aside";
import { isBorrowed } from "../../state/activity/interview";
import { course, strayed } from "../../state/activity/lesson";
import { playing } from "../../state/activity/player";
import { tripStep } from "../../state/activity/trip";
import { warn } from "../../state/frame/notice";
import { keepHistory } from "../../state/work/history";
import { beforeOpening, current, differs, openings, report, text } from "../../state/work/work";
import { savedFile } from "../documents";
import { fingerprint } from "../fingerprint";
import { titleOf } from "../title";
import { openWork, savedView, workWithView } from "../work";
import { claim, remove } from "./entries";
import {
  type Entry,
  KEY_PREFIX,
  largeShelf,
  type Shelf,
  smallShelf,
  tabShelf,
  type Version,
  type Work,
} from "./shelves";

/** Of the text and the survey together. */
const LONGEST_SMALL = 100_000;
const PAUSE_MS = 300;
const BLOCKED =
  "This browser blocks storage, so your work is not kept when the page closes. Use Share to save a file.";
const FULL =
  "The browser's storage is full, so your work is not being kept. Use Share to save a file, or delete older work under Open.";

/** The latest version, and the opening that it comes from. */
let held: { version: Version; opening: number } | undefined;
const beingWritten = new Set<Version>();
/** The text that the user knows is not being kept. */
let warnedAbout: string | undefined;
let stopped = false;
/** Tells the other tabs the key of each entry that an edit has replaced. */
let replacements: BroadcastChannel | undefined;
/** This tab's entry, if the user has deleted it. It is not put back. */
let discarded: Entry | undefined;

function warnOf(error: unknown): void {
  if (!(error instanceof DOMException)) throw error;
  if (warnedAbout !== text.value) warn(error.name === "QuotaExceededError" ? FULL : BLOCKED);
  warnedAbout = text.value;
}

function shelfFor(work: Work): Shelf {
  if (isStock(work)) return tabShelf;
  return work.text.length + (work.survey?.length ?? 0) < LONGEST_SMALL ? smallShelf : largeShelf;
}

/** The line that an edit has changed, which tells apart two entries with one answer. */
function changedLine(text: string, before: string | undefined): string {
  if (before === undefined || text.length >= LONGEST_SMALL) return "";
  const [lines, earlier] = [text.split("\n"), before.split("\n")];
  const index = lines.findIndex((line, at) => line !== earlier[at]);
  return lines[index] ? `. Line ${index + 1} is now “${lines[index].slice(0, 40)}”` : "";
}

function label({ text }: Work, before: Work | undefined): Pick<Entry, "title" | "about"> {
  const [comment, summary] = [titleOf(text), current.value];
  if (!summary) return { title: comment ?? "Unfinished text" };
  const { minutes, limits } = summary;
  const answer = minutes === undefined ? "impossible" : duration(minutes);
  return {
    title: comment ?? sizeOf(summary),
    about: `${answer}, at ${limits.left}° left and ${limits.right}° right${changedLine(text, before?.text)}`,
  };
}

function newVersion(work: Work, before: Version | undefined): Version {
  // Work that is opened twice, from a file or a link, is listed once.
  const name = before
    ? `${Date.now()}-${Math.random().toString(36).slice(2)}`
    : `opened-${fingerprint(work.text)}-${fingerprint(`${work.text.length} ${work.survey?.length} ${work.positions}`)}`;
  const entry = {
    shelf: shelfFor(work),
    key: KEY_PREFIX + name,
    saved: Date.now(),
    ...label(work, before?.work),
  };
  return { work, entry, earlier: before ? [before.entry, ...before.earlier] : [], isKept: false };
}

/** Takes the work that has just been opened for that of this entry, which is no newer for it. */
export function adopt(entry: Entry): void {
  const work = workWithView();
  const shelf = shelfFor(work);
  // An earlier release may have put it on another shelf.
  const isKept = shelf === entry.shelf;
  const version = {
    work,
    entry: { ...entry, shelf },
    earlier: isKept ? [] : [entry],
    isKept,
  };
  held = { version, opening: openings.value };
}

/** A reload in a lesson must find the work that was set aside. */
function claimIfHeld(version: Version): void {
  if (version === held?.version && !course.value) claim(version.entry, version.isKept);
}

function finish(version: Version): void {
  version.isKept = true;
  for (const entry of version.earlier.splice(0))
    remove(entry).then(() => entry.key === version.entry.key || replacements?.postMessage(entry.key), warnOf);
  claimIfHeld(version);
}

function fail(version: Version, error: unknown): void {
  version.isKept = false;
  warnOf(error);
}

export function discard(entry: Entry): Promise<void> {
  if (entry.key === held?.version.entry.key) discarded = held.version.entry;
  return remove(entry).catch(warnOf);
}

/** For when the engine has died, and can no longer write a document. */
export function stopAutosave(): void {
  stopped = true;
}

const hasWorkToSave = (): boolean => !stopped && !isBorrowed() && (!course.value || strayed.value);

function save(): void {
  if (!hasWorkToSave()) return;
  const work = workWithView();
  const before = held?.opening === openings.value ? held.version : undefined;
  const version = before && !differs(before.work) ? before : newVersion(work, before);
  // Its view may have changed.
  version.work = work;
  held = { version, opening: openings.value };
  if (beingWritten.has(version) || version.entry === discarded) return;
  try {
    claimIfHeld(version);
    const writing = version.entry.shelf.write(version, savedFile);
    if (writing) {
      beingWritten.add(version);
      writing
        .then(() => finish(version))
        .catch((error) => fail(version, error))
        .finally(() => beingWritten.delete(version));
    } else finish(version);
  } catch (error) {
    fail(version, error);
  }
}

function askUnlessKept(leaving: BeforeUnloadEvent): void {
  save();
  const isLost = (version: Version | undefined): boolean =>
    version?.isKept === false && version.entry.shelf !== tabShelf;
  if ([held?.version, ...beingWritten].some(isLost)) leaving.preventDefault();
}

function setAside(): () => void {
  save();
  const [work, restoreHistory] = [workWithView(), keepHistory()];
  const version = held?.opening === openings.value ? held.version : undefined;
  return () => {
    openWork(work);
    restoreHistory();
    held = version && { version, opening: openings.value };
  };
}

export function startAutosave(): void {
  effect(() => {
    report.value;
    if (!playing.value) [tripStep.value, savedView()];
    const timer = setTimeout(save, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  beforeOpening(save);
  setWorkAsideWith(setAside);
  addEventListener("beforeunload", askUnlessKept);
  for (const event of ["pagehide", "visibilitychange"]) addEventListener(event, save);
  try {
    replacements = new BroadcastChannel("biotrip.replaced");
    replacements.onmessage = ({ data }): void => {
      if (data === held?.version.entry.key) save();
    };
  } catch (error) {
    warnOf(error);
  }
}
