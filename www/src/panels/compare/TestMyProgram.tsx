// "Test my program": asks what the user's program prints for a few maps, and names its mistake from the answers.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { submitting } from "../../controls/events";
import { IconButton } from "../../controls/IconButton";
import type { Answered, Diagnosis, Mistake } from "../../engine";
import { copyOrSave } from "../../exports/clipboard";
import {
  complaint,
  diagnosis,
  endProgramTest,
  reportOutput,
  showTestMap,
  startProgramTest,
} from "../../state/activity/programTest";
import { startRace } from "../../state/activity/race";
import { comparisons } from "../../state/work/explanations";

function showMistakeOn(map: string, mistake: Mistake | undefined): void {
  showTestMap(map);
  if (mistake) startRace(mistake);
}

function Result({
  answered: { map, printed, right },
  number,
}: {
  answered: Answered;
  number: number;
}): JSX.Element {
  return (
    <li class="row spread">
      <span>
        Map {number}:{" "}
        <b class={printed === right ? "allowed" : "refused"}>
          {printed === right ? `✓ ${printed}` : `✕ ${printed}`}
        </b>
        {printed !== right && `, should be ${right}`}
      </span>
      <button
        type="button"
        class="link"
        aria-label={`Open map ${number}`}
        onClick={() => showMistakeOn(map, diagnosis.value?.culprit)}
      >
        Open
      </button>
    </li>
  );
}

function Question({ map, number }: { map: string; number: number }): JSX.Element {
  const send = (form: HTMLFormElement): void => {
    if (reportOutput(String(new FormData(form).get("printed")))) form.reset();
  };
  return (
    <>
      <div class="heading">
        <h3>Map {number}</h3>
        <button type="button" onClick={() => copyOrSave(`map-${number}.in`, map, `Map ${number}`)}>
          Copy the map
        </button>
      </div>
      <textarea class="probe" readOnly aria-label="Map to test" wrap="off" rows={9} value={map} />
      <form class="stacked" {...submitting(send)}>
        <label for="printed">What did your program print?</label>
        <div class="row">
          <input id="printed" name="printed" autocomplete="off" required />
          <button type="submit" class="primary">
            Check
          </button>
        </div>
      </form>
    </>
  );
}

function FoundMistake({ mistake }: { mistake: Mistake }): JSX.Element | null {
  const method = comparisons.value.find((comparison) => comparison.mistake === mistake);
  if (!method) return null;
  return (
    <div class="note culprit">
      <h3>{method.name}</h3>
      <p>{method.definition}</p>
      <p>
        <b>To fix it:</b> {method.fix}
      </p>
      <button type="button" class="primary" onClick={() => showMistakeOn(method.smallest_map, mistake)}>
        See it on a small map
      </button>
    </div>
  );
}

export function TestMyProgram({
  diagnosis: { answered, sentence, next_map, culprit },
}: {
  diagnosis: Diagnosis;
}): JSX.Element {
  const status = useRef<HTMLParagraphElement>(null);
  // The focused button or field is removed when the test starts or ends, so move the focus to the status line.
  useLayoutEffect(() => status.current?.focus({ preventScroll: true }), [next_map === undefined]);
  return (
    <>
      <div class="heading">
        <h2>Test my program</h2>
        <IconButton icon="close" label="Stop testing" onClick={endProgramTest} />
      </div>
      {answered.length > 0 && (
        <ol aria-label="Maps tried">
          {answered.map((each, index) => (
            <Result key={each.map} answered={each} number={index + 1} />
          ))}
        </ol>
      )}
      <p ref={status} class="progress-note" tabIndex={-1} aria-live="polite">
        {sentence}
      </p>
      {next_map !== undefined && <Question map={next_map} number={answered.length + 1} />}
      <div aria-live="polite">{complaint.value && <p class="note error">{complaint.value}</p>}</div>
      {culprit && <FoundMistake mistake={culprit} />}
      {next_map === undefined && (
        <button type="button" onClick={startProgramTest}>
          Test again
        </button>
      )}
      <p class="soft aside">
        The test needs at most four maps. When you stop it, your own map comes back. The command{" "}
        <code>biotrip check</code> can run your program for you, and also tries large maps.
      </p>
    </>
  );
}
