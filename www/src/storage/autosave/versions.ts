// Creates the entry for one version of a map: its key, its shelf, and its title and description under Open.
import { sizeOf } from "../../counted";
import type { Summary } from "../../engine";
import { isUnchangedExample } from "../../examples";
import { fingerprint } from "../fingerprint";
import { titleOf } from "../title";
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

/** The length, of the text and the survey together, from which a map goes into IndexedDB instead of `localStorage`. */
const LARGE_MAP_LENGTH = 100_000;

function shelfFor(work: Work): Shelf {
  if (isUnchangedExample(work)) return tabShelf;
  return work.text.length + (work.survey?.length ?? 0) < LARGE_MAP_LENGTH ? smallShelf : largeShelf;
}

/** Quotes the first line that an edit changed, so that the user can tell apart two entries with the same answer. */
function changedLine(text: string, before: string | undefined): string {
  if (before === undefined || text.length >= LARGE_MAP_LENGTH) return "";
  const [lines, earlier] = [text.split("\n"), before.split("\n")];
  const index = lines.findIndex((line, at) => line !== earlier[at]);
  return lines[index] ? `. Line ${index + 1} is now “${lines[index].slice(0, 40)}”` : "";
}

function label(text: string, summary: Summary | undefined, before?: string): Pick<Entry, "title" | "about"> {
  const comment = titleOf(text);
  if (!summary) {
    const start = text.trim().slice(0, 30).replace(/\s+/g, " ");
    return {
      title: comment ? `Unfinished text: ${comment}` : "Unfinished text",
      about: `It starts “${start}”`,
    };
  }
  const { headline, limits } = summary;
  const answer = headline?.join(" ").trim() ?? "impossible";
  return {
    title: comment ?? sizeOf(summary),
    about: `${answer}, at ${limits.left}° left and ${limits.right}° right${changedLine(text, before)}`,
  };
}

/** Makes the version that replaces `before`. There is no `summary` if the text is not a valid map. */
export function newVersion(work: Work, summary: Summary | undefined, before: Version | undefined): Version {
  // An unedited map's key comes from its content, so a file or a link that is opened twice is listed once.
  const name = before
    ? `${Date.now()}-${Math.random().toString(36).slice(2)}`
    : `opened-${fingerprint(work.text)}-${fingerprint(`${work.text.length} ${work.survey?.length} ${work.positions}`)}`;
  const entry = {
    shelf: shelfFor(work),
    key: KEY_PREFIX + name,
    saved: Date.now(),
    ...label(work.text, summary, before?.work.text),
  };
  return { work, entry, earlier: before ? [before.entry, ...before.earlier] : [], isKept: false };
}

/** Makes the version for a map that was read from `entry`. The entry keeps its key and its time. */
export function storedVersion(work: Work, entry: Entry): Version {
  const shelf = shelfFor(work);
  // An earlier release may have stored the map on another shelf. In that case it is written again to the right one.
  const isKept = shelf === entry.shelf;
  return { work, entry: { ...entry, shelf }, earlier: isKept ? [] : [entry], isKept };
}
