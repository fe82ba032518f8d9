import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "../../controls/IconButton";
import { Steering } from "../../controls/steering/Steering";
import type { Lesson } from "../../engine";
import { forward, goBack, goForward } from "../../state/activity/clicker";
import { judgement, puzzling } from "../../state/activity/judgement";
import {
  asking,
  type Course,
  leaveLesson,
  page,
  pageIndex,
  predictions,
  restoreLessonMap,
  shown,
  strayed,
  turnToPage,
} from "../../state/activity/lesson";
import { startProgramTest } from "../../state/activity/programTest";
import { panel } from "../../state/frame/panel";
import { compact } from "../../state/frame/screen";
import { Choices } from "./Choices";
import { InputLines, Prose } from "./Prose";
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

function progress(course: Course): string {
  if (course.kind === "lesson") return `${pageIndex.value + 1} of ${course.lesson.pages.length}`;
  const made = Object.values(predictions.value).filter(({ choice }) => choice !== null);
  return made.length === 0 ? "" : `${made.filter(({ right }) => right).length} of ${made.length} right`;
}

function testMyProgram(): void {
  leaveLesson();
  startProgramTest();
}

function Words(): JSX.Element | null {
  if (!page.value || !shown.value) return null;
  const { title, text, question, choosing, puzzle, working, conclusion, offers_test } = page.value;
  return (
    <>
      {title && <h2>{title}</h2>}
      <Prose phrases={text} />
      {shown.value.input.length > 0 && <InputLines lines={shown.value.input} />}
      {question && <Choices key={pageIndex.value} question={question} />}
      {choosing && <Ticks choosing={choosing} />}
      {puzzle && <PuzzleParts key={pageIndex.value} puzzle={puzzle} />}
      {(puzzle || choosing ? judgement.value?.is_solved : !asking.value) && (
        <>
          {working.length > 0 && (
            <div class="working">
              {working.map((line, index) => (
                <Prose key={index} phrases={line} />
              ))}
            </div>
          )}
          {question && <Prose phrases={question.because} />}
          {conclusion.length > 0 && (
            <div class="conclusion">
              <Prose phrases={conclusion} />
            </div>
          )}
        </>
      )}
      {offers_test && (
        <button type="button" onClick={testMyProgram}>
          Leave for “Test my program”
        </button>
      )}
    </>
  );
}

/** The limits go with a page that is about their wedge, unless its input already lists them. */
function hasLimits(): boolean {
  if (!page.value) return false;
  const { view, shown } = page.value;
  return view === "map" && shown.overlay.kind === "arrival" && shown.input.length === 0;
}

const UNREAD_PIXELS = 12;

export function Page({ course }: { course: Course }): JSX.Element {
  const [frame, words] = [useRef<HTMLElement>(null), useRef<HTMLElement>(null)];
  // The control that led here is gone, and so are the choices of a page that has been turned.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) frame.current?.focus({ preventScroll: true });
    words.current?.scrollTo(0, 0);
  }, [course, pageIndex.value]);
  useLayoutEffect(() => {
    if (!page.value?.question || asking.value) return;
    // A drawer has no room for the whole answer, so it starts with the verdict.
    if (compact.value) words.current?.querySelector(".choices")?.scrollIntoView();
    else words.current?.scrollTo(0, words.current.scrollHeight);
  }, [asking.value]);
  // In a drawer the point of a page may lie below the fold, so the button scrolls to it before it turns the page.
  const [hasMore, setHasMore] = useState(false);
  const measure = (): void => {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = words.current ?? {};
    setHasMore(
      compact.value &&
        !asking.value &&
        !page.value?.puzzle &&
        scrollHeight - scrollTop - clientHeight > UNREAD_PIXELS,
    );
  };
  useLayoutEffect(measure);
  const readOn = (): void => {
    words.current?.scrollBy(0, 0.8 * words.current.clientHeight);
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
      {strayed.value && (
        <div class="note">
          <p>You have changed the map, so the lesson's numbers may no longer fit it.</p>
          <button type="button" class="link" onClick={restoreLessonMap}>
            Restore the lesson's map
          </button>
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it */}
      <article ref={words} tabIndex={0} aria-label="This page" aria-live="polite" onScroll={measure}>
        <Words />
      </article>
      {!compact.value && hasLimits() && <Steering />}
      <div class="row spread">
        <button type="button" disabled={pageIndex.value === 0} onClick={goBack}>
          Back
        </button>
        <small>{progress(course)}</small>
        <button
          type="button"
          class={asking.value || puzzling.value ? undefined : "primary"}
          onClick={hasMore ? readOn : goForward}
        >
          {hasMore ? "More" : forward.value.name}
        </button>
      </div>
    </section>
  );
}
