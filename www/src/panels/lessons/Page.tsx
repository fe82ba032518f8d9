// One page of a lesson or a practice set, with the controls that turn the pages.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "../../controls/IconButton";
import { Steering } from "../../controls/steering/Steering";
import type { Lesson } from "../../engine";
import { forward, goBack, goForward } from "../../state/activity/clicker";
import { hasUnsolvedPuzzle, judgement } from "../../state/activity/judgement";
import {
  asking,
  type Course,
  hasChangedLessonMap,
  leaveLesson,
  page,
  pageIndex,
  predictions,
  restoreLessonMap,
  shown,
  turnToPage,
} from "../../state/activity/lesson";
import { startProgramTest } from "../../state/activity/programTest";
import { panel } from "../../state/frame/panel";
import { compact } from "../../state/frame/screen";
import { Paragraphs } from "../RichText";
import { Choices } from "./Choices";
import { InputLines } from "./InputLines";
import { PuzzleParts } from "./PuzzleParts";
import { Ticks } from "./Ticks";

function Chapters({ lesson: { title, chapters } }: { lesson: Lesson }): JSX.Element {
  if (chapters.length === 1) return <span>{title}</span>;
  return (
    <select
      aria-label="Chapter"
      value={chapters.filter(({ first_page }) => first_page <= pageIndex.value).at(-1)?.first_page}
      onChange={(event) => turnToPage(Number(event.currentTarget.value))}
    >
      {chapters.map((chapter, index) => (
        <option key={chapter.first_page} value={chapter.first_page}>
          {index + 1}. {chapter.title}
        </option>
      ))}
    </select>
  );
}

/** Returns the page number in a lesson, or the score in a practice set. */
function progress(course: Course): string {
  if (course.kind === "lesson") return `${pageIndex.value + 1} of ${course.lesson.pages.length}`;
  const made = Object.values(predictions.value).filter(({ choice }) => choice !== null);
  return made.length === 0 ? "" : `${made.filter(({ right }) => right).length} of ${made.length} right`;
}

function testMyProgram(): void {
  leaveLesson();
  startProgramTest();
}

function PageContent(): JSX.Element | null {
  if (!page.value || !shown.value) return null;
  const { title, text, question, choosing, puzzle, working, conclusion, offers_test } = page.value;
  return (
    <>
      {title && <h2>{title}</h2>}
      <Paragraphs text={text} />
      {shown.value.input.length > 0 && <InputLines lines={shown.value.input} />}
      {question && <Choices key={pageIndex.value} question={question} />}
      {choosing && <Ticks choosing={choosing} />}
      {puzzle && <PuzzleParts key={pageIndex.value} puzzle={puzzle} />}
      {(puzzle || choosing ? judgement.value?.is_solved : !asking.value) && (
        <>
          {working.length > 0 && (
            <div class="working">
              <Paragraphs text={working} />
            </div>
          )}
          {question && <Paragraphs text={question.because} />}
          {conclusion.length > 0 && (
            <div class="conclusion">
              <Paragraphs text={conclusion} />
            </div>
          )}
        </>
      )}
      {offers_test && (
        <button type="button" onClick={testMyProgram}>
          Go to “Test my program”
        </button>
      )}
    </>
  );
}

/** Whether to show the limit controls. A page that draws a wedge has them, unless it shows the input instead. */
function showsLimits(): boolean {
  if (!page.value) return false;
  const { view, shown } = page.value;
  return view === "map" && shown.overlay.kind === "arrival" && shown.input.length === 0;
}

/** If no more than this is scrolled out of view, it is too little to be a line of text. */
const UNREAD_PIXELS = 12;
/** "More" scrolls by this share of the visible height, so that the last lines stay in view. */
const SCROLL_SHARE = 0.8;

export function Page({ course }: { course: Course }): JSX.Element {
  const [frame, article] = [useRef<HTMLElement>(null), useRef<HTMLElement>(null)];
  // Opening a lesson or turning a page may remove the focused button, so the lesson takes the focus instead.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) frame.current?.focus({ preventScroll: true });
    article.current?.scrollTo(0, 0);
  }, [course, pageIndex.value]);
  useLayoutEffect(() => {
    if (!page.value?.question || asking.value) return;
    // A phone has no room for the whole explanation, so scroll only as far as the marked choices.
    if (compact.value) article.current?.querySelector(".choices")?.scrollIntoView();
    else article.current?.scrollTo(0, article.current.scrollHeight);
  }, [asking.value]);
  // On a phone, the end of a page may be out of view. The forward button then scrolls down before it turns the page.
  const [hasMore, setHasMore] = useState(false);
  const measure = (): void => {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = article.current ?? {};
    setHasMore(
      compact.value &&
        !asking.value &&
        !page.value?.puzzle &&
        scrollHeight - scrollTop - clientHeight > UNREAD_PIXELS,
    );
  };
  useLayoutEffect(measure);
  const scrollDown = (): void => {
    article.current?.scrollBy(0, SCROLL_SHARE * article.current.clientHeight);
    measure();
  };
  const leave = (): void => {
    leaveLesson();
    document.getElementById(`tab-${panel.value}`)?.focus();
  };
  return (
    <section ref={frame} class="lesson" tabIndex={-1} aria-label="Lesson">
      <div class="heading">
        {course.kind === "lesson" ? (
          <Chapters lesson={course.lesson} />
        ) : (
          <span>
            Practice set {course.set}, question {pageIndex.value + 1}
          </span>
        )}
        <IconButton icon="close" label="Leave the lesson" onClick={leave} />
      </div>
      {hasChangedLessonMap.value && (
        <div class="note">
          <p>You have changed the map, so the lesson's numbers may no longer match it.</p>
          <button type="button" class="link" onClick={restoreLessonMap}>
            Restore the lesson's map
          </button>
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it */}
      <article ref={article} tabIndex={0} aria-label="This page" aria-live="polite" onScroll={measure}>
        <PageContent />
      </article>
      {!compact.value && showsLimits() && <Steering />}
      <div class="row spread">
        <button type="button" disabled={pageIndex.value === 0} onClick={goBack}>
          Back
        </button>
        <small>{progress(course)}</small>
        <button
          type="button"
          class={asking.value || hasUnsolvedPuzzle.value ? undefined : "primary"}
          onClick={hasMore ? scrollDown : goForward}
        >
          {hasMore ? "More" : forward.value.name}
        </button>
      </div>
    </section>
  );
}
