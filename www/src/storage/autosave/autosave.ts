// Saves the maps of the user's workspace in the browser's storage. The workspaces of lessons and tests are never saved.
// Every snapshot records which entry it belongs to, so undo and redo can move between maps without mixing them up.
import { effect, untracked } from "@preact/signals";
import type { Summary } from "../../engine";
import { playing } from "../../state/activity/player";
import { notice, tell } from "../../state/frame/notice";
import { type EntryId, isSameContent } from "../../state/workspace/snapshot";
import { userWorkspace } from "../../state/workspace/workspaces";
import { localStore } from "../browserStorage";
import { workOf } from "../work";
import { type Entry, tabShelf, type Version, type Work } from "./shelves";
import { newVersion, storedVersion } from "./versions";
import { hasUnwrittenWork, onReplacedElsewhere, warnOfStorageError, write } from "./writing";

const PAUSE_MS = 300;

/** The user's workspace at one moment. It has no `summary` if its text is not a valid map. */
type State = { entryId: EntryId; work: Work; summary: Summary | undefined };
/**
 * The stored versions of one map. Invalid text is stored as a draft beside the last valid version, and never replaces
 * it.
 */
type StoredMap = { valid?: Version | undefined; draft?: Version | undefined };

const storedMaps = new Map<EntryId, StoredMap>();
/** The newest state, which may still be waiting to be saved. */
let newest: State | undefined;
/** The key of an entry that the user has deleted. It is not written again while its map stays on the screen. */
let deletedKey: string | undefined;
let hasSaidWhere = false;
let stopped = false;

function currentState(): State {
  const { problem, summary } = userWorkspace.report.value;
  const entryId = userWorkspace.snapshot.value?.entryId ?? 0;
  return { entryId, work: workOf(userWorkspace), summary: problem ? undefined : summary };
}

const slotOf = ({ summary }: State): keyof StoredMap => (summary ? "valid" : "draft");

/** Returns the stored versions of this map. A map that is opened again reuses the entry for which `isSame` is true. */
function storedMapOf(state: State, isSame: (version: Version) => boolean): StoredMap {
  const known = storedMaps.get(state.entryId);
  if (known) return known;
  const reopened = [...storedMaps.values()].find((map) => {
    const version = map[slotOf(state)];
    return version && isSame(version);
  });
  forgetMapsOutsideHistory();
  const map = reopened ?? {};
  storedMaps.set(state.entryId, map);
  return map;
}

/** Frees the memory of maps that undo and redo can no longer reach. They stay in the browser's storage. */
function forgetMapsOutsideHistory(): void {
  const { history, snapshot } = userWorkspace;
  const steps = [...history.past.peek(), snapshot.peek(), ...history.future.peek()];
  const reachable = new Set(steps.map((step) => step?.entryId));
  for (const entryId of storedMaps.keys()) if (!reachable.has(entryId)) storedMaps.delete(entryId);
}

function save(state: State): void {
  const { work, summary } = state;
  if (stopped || !/\S/.test(work.text)) return;
  const hasSameContent = (version: Version): boolean => isSameContent(version.work, work);
  const map = storedMapOf(state, hasSameContent);
  const before = map[slotOf(state)];
  const version = before && hasSameContent(before) ? before : newVersion(work, summary, before);
  // The view may have changed, even if the map has not.
  version.work = work;
  map[slotOf(state)] = version;
  if (summary && map.draft) {
    version.earlier.push(map.draft.entry, ...map.draft.earlier);
    map.draft = undefined;
  }
  if (version.entry.key !== deletedKey) write(version);
}

/**
 * Records and returns the current state. The previous state is saved immediately if the user has switched maps, or if
 * the text has just become invalid.
 */
function noteState(): State {
  const [previous, state] = [newest, currentState()];
  newest = state;
  const isOtherMap = previous?.entryId !== state.entryId;
  if (previous && (isOtherMap || (previous.summary && !state.summary))) untracked(() => save(previous));
  if (isOtherMap) deletedKey = undefined;
  if (previous && isOtherMap) untracked(() => sayWhereMapWent(previous));
  return state;
}

/** Tells the user, once, where to find a map that was replaced. A new user would otherwise think that it is lost. */
function sayWhereMapWent({ entryId }: State): void {
  const version = storedMaps.get(entryId)?.valid;
  if (hasSaidWhere || notice.value || !version?.isKept || version.entry.shelf === tabShelf) return;
  hasSaidWhere = true;
  tell("Your previous map is kept under Open.");
}

export function saveNow(): void {
  if (!stopped) save(noteState());
}

/** Records that the map which has just been opened came from this entry, so that it is not listed a second time. */
export function noteOpenedFrom(entry: Entry): void {
  const state = noteState();
  const map = storedMapOf(state, (version) => version.entry.key === entry.key);
  map[slotOf(state)] ??= storedVersion(state.work, entry);
}

/** Returns the key of the entry that holds the map in the user's editor. */
export function currentKey(): string | undefined {
  return newest && storedMaps.get(newest.entryId)?.[slotOf(newest)]?.entry.key;
}

export function setDeleted({ key }: Entry, isDeleted: boolean): void {
  if (key === currentKey()) deletedKey = isDeleted ? key : undefined;
}

/** Stops saving. Call this if the wasm module has crashed, because it can no longer write a document. */
export function stopAutosave(): void {
  stopped = true;
}

function askIfWorkWouldBeLost(leaving: BeforeUnloadEvent): void {
  saveNow();
  if (!hasUnwrittenWork()) return;
  leaving.preventDefault();
  // Chrome before version 119 asks for confirmation only if this is set.
  leaving.returnValue = true;
}

export function startAutosave(): void {
  effect(() => {
    userWorkspace.snapshot.value;
    // Ignore changes of view while the player runs. They happen on every frame, and would delay saving until it stops.
    if (playing.value) untracked(noteState);
    else noteState();
    const timer = setTimeout(saveNow, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  addEventListener("beforeunload", askIfWorkWouldBeLost);
  for (const event of ["pagehide", "visibilitychange"]) addEventListener(event, saveNow);
  try {
    // If another tab edits the map that this tab shows, save again so that both versions are kept.
    onReplacedElsewhere(saveNow);
    // Check now whether storage is blocked, so that the user is warned before making anything that they could lose.
    localStore();
  } catch (error) {
    warnOfStorageError(error);
  }
}
