// The bookmark: the student's place in a lesson or a practice set. It is stored in links, and kept across a reload.

import { effect } from "@preact/signals";
import { grouped } from "../counted";
import { read_lesson, unpack } from "../engine";
import {
  builtInLessons,
  type Course,
  course,
  editedText,
  PRACTICE_SETS,
  type Predictions,
  pageIndex,
  predictions,
  start,
} from "../state/activity/lesson";
import { attempt } from "../state/frame/notice";
import { retype } from "../state/work/work";
import { sessionStore } from "./browserStorage";
import { sessionKey } from "./carried";

const KEY = sessionKey("lesson");
/** The prefix that marks a lesson's source as a teacher's own file rather than the name of a built-in lesson. */
export const OWN_FILE = "file:";

/** Returns the bookmark for a page of the current lesson or practice set, as the parameters of a link. */
export function bookmark(index = pageIndex.value): string | undefined {
  const now = course.value;
  if (!now) return undefined;
  const which = now.kind === "lesson" ? `lesson=${encodeURIComponent(now.source)}` : `practice=${now.set}`;
  return `${which}&page=${linksOf(now)[index]?.[0] ?? index + 1}`;
}

/**
 * Returns the numbers by which links refer to each page. A page keeps its numbers when other pages are added or
 * removed.
 */
const linksOf = (of: Course): number[][] =>
  of.kind === "lesson" ? of.lesson.pages.map(({ links }) => links) : [];

function startAt(wanted: Course, number: number, made?: Predictions): void {
  const index = linksOf(wanted).findIndex((links) => links.includes(number));
  start(wanted, index < 0 ? number - 1 : index, made);
}

function wholeNumber(parameters: URLSearchParams, name: string): number {
  const written = parameters.get(name) ?? "1";
  if (/^\d+$/.test(written) && Number(written) <= PRACTICE_SETS) return Number(written);
  throw new Error(`“${name}” must be a whole number up to ${grouped(PRACTICE_SETS)}`);
}

function courseIn(parameters: URLSearchParams): Course {
  const source = parameters.get("lesson");
  if (source === null) return { kind: "practice", set: wholeNumber(parameters, "practice") };
  if (source.startsWith(OWN_FILE))
    return { kind: "lesson", source, lesson: read_lesson(unpack(source.slice(OWN_FILE.length)).text) };
  const found = builtInLessons.value.find((each) => each.source === source);
  if (!found) throw new Error(`this page has no lesson called “${source.slice(0, 40)}”`);
  return found;
}

/** Opens the bookmark in a link's parameters. Returns `false` if there is none, or if it cannot be opened. */
export function openBookmark(written: string, made?: Predictions): boolean {
  const parameters = new URLSearchParams(written);
  return (
    (parameters.has("lesson") || parameters.has("practice")) &&
    attempt("Cannot open this lesson", () =>
      startAt(courseIn(parameters), wholeNumber(parameters, "page"), made),
    )
  );
}

/**
 * Runs an action, and ignores blocked or damaged storage. Only the bookmark is lost, and the autosave reports blocked
 * storage.
 */
function ignoringStorageErrors<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof DOMException || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Reopens the lesson that this tab showed before a reload. Returns whether there was one. */
export function resumeBookmark(): boolean {
  const kept = ignoringStorageErrors(() => JSON.parse(sessionStore().getItem(KEY) ?? "null"));
  if (typeof kept?.place !== "string" || !openBookmark(kept.place, { ...kept.predictions })) return false;
  if (typeof kept.edited === "string") retype(kept.edited);
  return true;
}

export function keepBookmark(): void {
  effect(() => {
    const kept = { place: bookmark(), predictions: predictions.value, edited: editedText.value };
    ignoringStorageErrors(() =>
      kept.place ? sessionStore().setItem(KEY, JSON.stringify(kept)) : sessionStore().removeItem(KEY),
    );
  });
}
