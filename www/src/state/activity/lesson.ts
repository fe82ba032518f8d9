// The lesson or practice set in progress, and the student's place in it.
import { batch, computed, signal } from "@preact/signals";
import { clamp } from "../../clamp";
import { type Lesson, type Memory, practice_question, read_lesson, type Shown } from "../../engine";
import { panel, showPanel } from "../frame/panel";
import { readOnly } from "../readOnly";
import { showView, view } from "../stage/view";
import type { Workspace } from "../workspace/workspace";
import { closeWorkspace, openWorkspace } from "../workspace/workspaces";
import type { Timeline } from "./timeline";
import { tripTimeline } from "./trip";

/** A lesson or a practice set. `source` is either the name of a built-in lesson or a teacher's file in packed form. */
export type Course = { kind: "lesson"; source: string; lesson: Lesson } | { kind: "practice"; set: number };
/** The student's choice on each page whose answer has been revealed. `choice` is `null` if they did not choose. */
export type Predictions = Record<number, { choice: number | null; right: boolean }>;

export const PRACTICE_SETS = 1_000_000;
const LAST_PRACTICE_QUESTION = 1_000_000;

const files = import.meta.glob<string>("../../../lessons/*.json", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const builtInLessons = computed(() =>
  Object.entries(files)
    .map(([path, file]) => ({
      kind: "lesson" as const,
      source: path.replace(/^.*\/|\.json$/g, ""),
      lesson: read_lesson(file),
    }))
    .sort((a, b) => Number(b.source === "story") - Number(a.source === "story")),
);
export const story = computed(() => builtInLessons.value.find(({ source }) => source === "story"));

const own = {
  course: signal<Course | undefined>(),
  pageIndex: signal(0),
  predictions: signal<Predictions>({}),
  /** The boxes that the student has ticked, if any yet. Each is a fact that a state should remember. */
  ticks: signal<Memory[] | undefined>(),
  lessonWorkspace: signal<Workspace | undefined>(),
  /** The text of the lesson's map before the student changed it. */
  originalText: signal(""),
};
export const { course, pageIndex, predictions } = readOnly(own);

/** The current lesson. In a practice set, each question is a lesson with one page. */
export const lesson = computed(() =>
  course.value?.kind === "practice"
    ? practice_question(course.value.set, pageIndex.value)
    : course.value?.lesson,
);
export const page = computed(
  () => lesson.value?.pages[course.value?.kind === "lesson" ? pageIndex.value : 0],
);
const pageMap = computed(() => page.value && lesson.value?.maps[page.value.map]);
export const lastPage = computed(() =>
  course.value?.kind === "lesson" ? course.value.lesson.pages.length - 1 : LAST_PRACTICE_QUESTION,
);
export const prediction = computed(() => predictions.value[pageIndex.value]);
/** Whether the lesson's page is still hiding something: an answer, the correct ticks or a program. */
export const asking = computed(
  () => Boolean(page.value?.question ?? page.value?.choosing ?? page.value?.code) && !prediction.value,
);
export const ticks = computed(
  () => own.ticks.value ?? (prediction.value && page.value?.choosing?.needed) ?? [],
);
export const shown = computed((): Shown | undefined => {
  if (!page.value) return undefined;
  const { choosing, question, shown } = page.value;
  if (choosing)
    return { ...shown, overlay: { kind: "custom-state", task: choosing.task, memory: ticks.value } };
  return (prediction.value && question?.shown) || shown;
});

/** The text of the lesson's map, if the student has changed it. */
export const editedText = computed(() => {
  const text = own.lessonWorkspace.value?.text.value;
  return text === own.originalText.value ? undefined : text;
});
export const isEdited = computed(() => editedText.value !== undefined);
/**
 * Whether the student has changed the map, so that the lesson's text no longer matches it. Edits in a puzzle do not
 * count, because the puzzle asks for them.
 */
export const hasChangedLessonMap = computed(() => isEdited.value && !page.value?.puzzle);
/** What the lesson shows on the map, or `undefined` if the student has chosen another panel or changed the map. */
export const shownByLesson = computed(() =>
  panel.value === "lessons" && !hasChangedLessonMap.value ? shown.value : undefined,
);
/** Whether the answer is hidden because the lesson has not revealed it yet. */
export const answerHidden = computed(() => shownByLesson.value?.reveals_answer === false);

export const lessonTimeline: Timeline = {
  ...tripTimeline,
  overlay: () =>
    shownByLesson.value && shownByLesson.value.overlay.kind !== "trip"
      ? shownByLesson.value.overlay
      : tripTimeline.overlay(),
  plays: () => shownByLesson.value?.plays !== false,
};

export function restoreLessonView(): void {
  if (shownByLesson.value && page.value && view.value !== page.value.view) showView(page.value.view);
}

function loadMap(): void {
  const lessonWorkspace = own.lessonWorkspace.value;
  if (!lessonWorkspace) return;
  batch(() => {
    lessonWorkspace.open({ text: pageMap.value ?? "" });
    lessonWorkspace.history.clear();
    own.originalText.value = lessonWorkspace.text.value;
  });
}

export function restoreLessonMap(): void {
  if (pageMap.value !== own.lessonWorkspace.value?.text.value) loadMap();
  restoreLessonView();
}

export function turnToPage(index: number): void {
  batch(() => {
    own.pageIndex.value = clamp(index, 0, lastPage.value);
    own.ticks.value = undefined;
    restoreLessonMap();
  });
}

function onClose(): void {
  own.course.value = undefined;
  own.lessonWorkspace.value = undefined;
}

export function start(chosen: Course, index = 0, earlierPredictions: Predictions = {}): void {
  batch(() => {
    own.lessonWorkspace.value ??= openWorkspace({ name: "lesson", panel: "lessons", onClose });
    showPanel("lessons");
    own.course.value = chosen;
    own.predictions.value = earlierPredictions;
    own.ticks.value = undefined;
    own.pageIndex.value = clamp(index, 0, lastPage.value);
    loadMap();
  });
}

export function startStory(): void {
  if (story.value) start(story.value);
}

export function startPractice(): void {
  start({ kind: "practice", set: Math.floor(Math.random() * PRACTICE_SETS) });
}

/**
 * Records the student's prediction and reveals the answer. Only the first prediction on a page counts. A choice of
 * `null` means "Show me".
 */
export function predict(choice: number | null): void {
  if (!asking.value) return;
  const right = choice === page.value?.question?.right;
  own.predictions.value = { ...predictions.value, [pageIndex.value]: { choice, right } };
  own.ticks.value = undefined;
}

export function toggleTick(memory: Memory): void {
  const others = ticks.value.filter((each) => each !== memory);
  own.ticks.value = others.length < ticks.value.length ? others : [...others, memory];
}

/** Uses a state that was clicked in the picture as the prediction, if it is one of the choices. */
export function predictState({ exit, homeward }: { exit: number; homeward: boolean }): void {
  const choice = page.value?.question?.choices.findIndex(
    ({ state }) => state?.[0] === exit && state[1] === homeward,
  );
  if (shownByLesson.value && choice !== undefined && choice >= 0) predict(choice);
}

export function leaveLesson(): void {
  closeWorkspace(own.lessonWorkspace.value);
}
