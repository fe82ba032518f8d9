// The bookmark in a lesson or a practice set: in a link, and over a reload.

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
/** Marks a teacher's own file, as against the name of a built-in lesson. */
export const OWN_FILE = "file:";

/** As the parameters of a link. */
export function bookmark(index = pageIndex.value): string | undefined {
  const now = course.value;
  if (!now) return undefined;
  const which = now.kind === "lesson" ? `lesson=${encodeURIComponent(now.source)}` : `practice=${now.set}`;
  return `${which}&page=${linksOf(now)[index]?.[0] ?? index + 1}`;
}

/** A page keeps its number in links when others are added or cut before it. */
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

/** Returns whether the parameters name a bookmark that could be opened. */
export function openBookmark(written: string, made?: Predictions): boolean {
  const parameters = new URLSearchParams(written);
  return (
    (parameters.has("lesson") || parameters.has("practice")) &&
    attempt("Cannot open this lesson", () =>
      startAt(courseIn(parameters), wholeNumber(parameters, "page"), made),
    )
  );
}

/** Blocked or damaged storage loses only the bookmark; the autosave tells the user about their work. */
function quietly<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof DOMException || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Returns whether there was one. */
export function resumeBookmark(): boolean {
  const kept = quietly(() => JSON.parse(sessionStore().getItem(KEY) ?? "null"));
  if (typeof kept?.place !== "string" || !openBookmark(kept.place, { ...kept.predictions })) return false;
  if (typeof kept.edited === "string") retype(kept.edited);
  return true;
}

export function keepBookmark(): void {
  effect(() => {
    const kept = { place: bookmark(), predictions: predictions.value, edited: editedText.value };
    quietly(() =>
      kept.place ? sessionStore().setItem(KEY, JSON.stringify(kept)) : sessionStore().removeItem(KEY),
    );
  });
}
