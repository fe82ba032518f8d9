// Writes versions to their shelves, and tells the user if that fails. A new version is written before the entries that
// it replaces are removed. So a failure loses nothing, and no tab overwrites another tab's edit.
import { warn } from "../../state/frame/notice";
import { fileOf } from "../work";
import { claim, remove } from "./entries";
import { tabShelf, type Version } from "./shelves";

const BLOCKED =
  "This browser blocks storage, so your map is not kept when the page closes. Use Share to save a file.";
const FULL =
  "The browser's storage is full, so your map is not being saved. Use Share to save a file, or delete older maps under Open.";

/** The version that was last given to `write`. A reload of this tab opens it. */
let latest: Version | undefined;
const beingWritten = new Set<Version>();
/**
 * The map's text when the user was last warned that saving failed. This avoids repeating the warning for the same text.
 */
let warnedAbout: string | undefined;
/** The channel that tells other tabs the key of each entry that an edit has replaced. */
let replacements: BroadcastChannel | undefined;

export function warnOfStorageError(error: unknown): void {
  if (!(error instanceof DOMException)) throw error;
  const text = latest?.work.text ?? "";
  if (warnedAbout !== text) warn(error.name === "QuotaExceededError" ? FULL : BLOCKED);
  warnedAbout = text;
}

function finish(version: Version): void {
  version.isKept = true;
  for (const entry of version.earlier.splice(0))
    remove(entry).then(
      () => entry.key === version.entry.key || replacements?.postMessage(entry.key),
      warnOfStorageError,
    );
  if (version === latest) claim(version.entry, true);
}

function fail(version: Version, error: unknown): void {
  version.isKept = false;
  warnOfStorageError(error);
}

export function write(version: Version): void {
  latest = version;
  try {
    claim(version.entry, version.isKept);
    if (beingWritten.has(version)) return;
    const writing = version.entry.shelf.write(version, () => fileOf(version.work));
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

/** Returns whether closing the page now would lose any of the user's edits. An unchanged example does not count. */
export function hasUnwrittenWork(): boolean {
  return [latest, ...beingWritten].some(
    (version) => version?.isKept === false && version.entry.shelf !== tabShelf,
  );
}

/** Calls `listener` when another tab's edit has removed the entry that this tab is showing. */
export function onReplacedElsewhere(listener: () => void): void {
  replacements = new BroadcastChannel("biotrip.replaced");
  replacements.onmessage = ({ data: key }): void => {
    if (key === latest?.entry.key) listener();
  };
}
