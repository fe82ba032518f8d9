// The lesson in progress.
import { batch, computed, signal } from "@preact/signals";
import { type Lesson, read_lesson } from "../engine";
import { panel, showPanel } from "./panel";
import { readOnly } from "./readOnly";
import { open, text } from "./work";

const files = import.meta.glob<string>("../../lessons/*.json", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const builtInLessons = computed(() => Object.values(files).map(read_lesson));

const own = {
  lesson: signal<Lesson | undefined>(),
  pageIndex: signal(0),
  /** The student's prediction on each page. */
  predictions: signal<Record<number, number>>({}),
};
export const { lesson, pageIndex, predictions } = readOnly(own);

export const page = computed(() => lesson.value?.pages[pageIndex.value]);
/** Whether the student has changed the map, so that the lesson's words no longer fit it. */
export const strayed = computed(() => lesson.value !== undefined && lesson.value.text !== text.value);
export const lessonOverlay = computed(() => {
  if (panel.value !== "Lessons" || strayed.value) return undefined;
  return predictions.value[pageIndex.value] === undefined
    ? page.value?.overlay
    : page.value?.question?.overlay;
});
/** The answer stays out of sight until the lesson comes to it. */
export const answerHidden = computed(() => ["bare", "arrival"].includes(lessonOverlay.value?.kind ?? ""));

export function restoreLessonMap(): void {
  const resumed = lesson.value;
  if (resumed) open(resumed.text);
  own.lesson.value = resumed;
}

export function startLesson(chosen: Lesson): void {
  open(chosen.text);
  batch(() => {
    showPanel("Lessons");
    own.pageIndex.value = 0;
    own.predictions.value = {};
    own.lesson.value = chosen;
  });
}

export function turnToPage(index: number): void {
  own.pageIndex.value = index;
}

/** Only the first prediction on a page counts. */
export function predict(choice: number): void {
  own.predictions.value = { [pageIndex.value]: choice, ...predictions.value };
}

export function leaveLesson(): void {
  own.lesson.value = undefined;
}

export function startStory(): void {
  const [first] = builtInLessons.value;
  if (first) startLesson(first);
}
