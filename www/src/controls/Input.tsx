// The Map input section: the text editor, and the errors and notes below it.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { afterFrame } from "../afterFrame";
import { counted, sizeOf } from "../counted";
import type { Problem, Summary } from "../engine";
import { Verdict } from "../panels/Verdict";
import { showPanel } from "../state/frame/panel";
import { isBlank } from "../state/work/building";
import { style } from "../state/work/style";
import { countsSeconds } from "../state/work/unit";
import { current, open, problem } from "../state/work/work";
import { goToProblem, mountEditor } from "./editor";

/** The most sample maps, or notes about ignored text, that are listed. A huge paste could have thousands. */
const MAX_LISTED = 20;
const MORE_THAN_NUMBERS =
  "This text has more than numbers in it. To get only the numbers, for a contest program, use Share › Contest text.";

function ProblemNote({ problem: { message, fix, samples } }: { problem: Problem }): JSX.Element {
  if (samples.length > 0) {
    return (
      <div class="note">
        <p>This text contains {samples.length} maps. Which one do you want?</p>
        <div class="row">
          {samples.slice(0, MAX_LISTED).map((sample, index) => (
            <button key={index} type="button" onClick={() => open(sample.text)}>
              Map {index + 1} <small>{counted(sample.junctions, "junction")}</small>
            </button>
          ))}
        </div>
        {samples.length > MAX_LISTED && <p>These are the first {MAX_LISTED}.</p>}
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
  // Hide "the expected answer agrees" when the user's program was wrong, because a green note would look like a pass.
  const expectation = expected?.agrees && wrong_output !== undefined ? undefined : expected;
  return (
    <>
      {expectation && <Verdict isRight={expectation.agrees} text={expectation.sentence} />}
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
      {set_aside.length > 0 && <p class="note">{set_aside.slice(0, MAX_LISTED).join(" ")}</p>}
      {style.value.edits === "places" ? (
        <p class="soft">This is the street map, written as numbers.</p>
      ) : isBlank.value ? (
        <p class="note">Add junctions and roads on the map, or paste a map here.</p>
      ) : beyond_contest.length === 0 ? (
        <p class="valid" title={is_bare ? undefined : MORE_THAN_NUMBERS}>
          ✓ Valid input
        </p>
      ) : (
        <details class="note">
          <summary>Valid here, but outside the contest's rules</summary>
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
