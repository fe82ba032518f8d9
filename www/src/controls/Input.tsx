// The editor, and what there is to say about its text.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { afterFrame } from "../afterFrame";
import { counted, sizeOf } from "../counted";
import type { Problem, Summary } from "../engine";
import { showPanel } from "../state/frame/panel";
import { isBlank } from "../state/work/building";
import { style } from "../state/work/style";
import { countsSeconds } from "../state/work/unit";
import { current, open, problem } from "../state/work/work";
import { goToProblem, mountEditor } from "./editor";

const MOST_SAMPLES = 20;

function ProblemNote({ problem: { message, fix, samples } }: { problem: Problem }): JSX.Element {
  if (samples.length > 0) {
    return (
      <div class="note">
        <p>This text holds {samples.length} maps. Which one do you want?</p>
        <div class="row">
          {samples.slice(0, MOST_SAMPLES).map((sample, index) => (
            <button key={index} type="button" onClick={() => open(sample.text)}>
              Map {index + 1} <small>{counted(sample.junctions, "junction")}</small>
            </button>
          ))}
        </div>
        {samples.length > MOST_SAMPLES && <p>These are the first {MOST_SAMPLES}.</p>}
      </div>
    );
  }
  return (
    <div class="note error">
      <p>
        <b>{message}</b> {fix}
      </p>
      <button type="button" class="link" onClick={goToProblem}>
        Go to the error
      </button>
    </div>
  );
}

function Notes({
  summary: { expected, wrong_output, is_bare, set_aside, beyond_contest },
}: {
  summary: Summary;
}): JSX.Element {
  // Beside a program's wrong output, a green note would read as a pass.
  const expectation = expected?.agrees && wrong_output !== undefined ? undefined : expected;
  return (
    <>
      {expectation && <p class={expectation.agrees ? "note good" : "note error"}>{expectation.sentence}</p>}
      {wrong_output !== undefined && (
        <div class="note">
          <p>
            Your program printed <b>{wrong_output}</b>.
          </p>
          <button type="button" class="link" onClick={() => showPanel("compare")}>
            See what may cause it
          </button>
        </div>
      )}
      {set_aside.length > 0 && <p class="note">{set_aside.slice(0, MOST_SAMPLES).join(" ")}</p>}
      {style.value.edits === "places" ? (
        <p class="soft">The streets, as the numbers that the solver reads.</p>
      ) : isBlank.value ? (
        <p class="note">Add junctions and roads on the map, or paste a map here.</p>
      ) : beyond_contest.length === 0 ? (
        <p class="valid">✓ Valid for the contest{!is_bare && ", once exported as contest text"}</p>
      ) : (
        <details class="note">
          <summary>Fine here, but beyond the contest's bounds</summary>
          {beyond_contest.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </details>
      )}
    </>
  );
}

export function Input(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    let stop = afterFrame(() => {
      if (host.current) stop = mountEditor(host.current);
    });
    return () => stop();
  }, []);
  const summary = current.value;
  return (
    <section
      class={problem.value ? "input has-problem" : style.value.edits === "places" ? "input brief" : "input"}
      aria-label="Contest text"
    >
      <div class="heading">
        <h2>Map input</h2>
        {summary && <small>{sizeOf(summary)}</small>}
      </div>
      <div class={countsSeconds.value ? "editor in-seconds" : "editor"} ref={host} />
      <div class="notes" aria-live="polite">
        {problem.value && <ProblemNote problem={problem.value} />}
        {summary && <Notes summary={summary} />}
      </div>
    </section>
  );
}
