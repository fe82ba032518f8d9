import type { JSX } from "preact";
import { IconButton } from "../controls/IconButton";
import type { Lesson, Question } from "../engine";
import {
  builtInLessons,
  leaveLesson,
  lesson,
  page,
  pageIndex,
  predict,
  predictions,
  restoreLessonMap,
  startLesson,
  strayed,
  turnToPage,
} from "../state/lesson";
import { seek } from "../state/player";

function Prediction({ question: { choices, right, because } }: { question: Question }): JSX.Element {
  const predicted = predictions.value[pageIndex.value];
  const mark = (index: number): string =>
    predicted === undefined ? "" : index === right ? "✓ " : index === predicted ? "✕ " : "";
  return (
    <>
      <fieldset class="choices">
        <legend>Your prediction</legend>
        {choices.map((choice, index) => (
          <button
            key={choice}
            type="button"
            aria-pressed={index === predicted}
            class={predicted === undefined ? undefined : index === right ? "right" : "wrong"}
            onClick={() => predict(index)}
          >
            {mark(index)}
            {choice}
          </button>
        ))}
      </fieldset>
      <div aria-live="polite">
        {predicted !== undefined && (
          <p class={predicted === right ? "note good" : "note"}>
            <b>{predicted === right ? "Yes." : "Not quite."}</b> {because}
          </p>
        )}
      </div>
    </>
  );
}

function turnTo(index: number): void {
  seek(0);
  turnToPage(index);
}

function Page({ active }: { active: Lesson }): JSX.Element {
  const [index, question] = [pageIndex.value, page.value?.question];
  const isLast = index === active.pages.length - 1;
  const place = builtInLessons.value.indexOf(active);
  const following = place < 0 ? undefined : builtInLessons.value[place + 1];
  const goOn = (): void => (!isLast ? turnTo(index + 1) : following ? startLesson(following) : leaveLesson());
  return (
    <>
      <div class="heading">
        <h2>{active.title}</h2>
        <IconButton icon="close" label="Leave the lesson" onClick={leaveLesson} />
      </div>
      {strayed.value && (
        <div class="note">
          <p>You have changed the map, so the lesson's numbers may no longer fit it.</p>
          <button type="button" class="link" onClick={restoreLessonMap}>
            Restore the lesson's map
          </button>
        </div>
      )}
      <p class="lesson-text" aria-live="polite">
        {page.value?.text}
      </p>
      {question && <Prediction question={question} />}
      <div class="row spread">
        <button type="button" disabled={index === 0} onClick={() => turnTo(index - 1)}>
          Back
        </button>
        <small>
          {index + 1} of {active.pages.length}
        </small>
        <button
          type="button"
          class="primary"
          disabled={question && predictions.value[index] === undefined}
          onClick={goOn}
        >
          {!isLast ? "Next" : following ? "Next lesson" : "Finish"}
        </button>
      </div>
    </>
  );
}

export function LessonsPanel(): JSX.Element {
  if (lesson.value) return <Page active={lesson.value} />;
  return (
    <>
      <h2>Lessons</h2>
      <p class="soft">
        A minute or two each, for someone who knows plain Dijkstra. A lesson loads its own map; yours stays
        under Open.
      </p>
      <ol aria-label="Lessons">
        {builtInLessons.value.map((each, index) => (
          <li key={each.title}>
            <button type="button" class="item" onClick={() => startLesson(each)}>
              <span class="number">{index + 1}</span> <span>{each.title}</span>
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}
