// The Compare panel: the wrong methods on this map, or the questions of "Test my program".
import type { JSX } from "preact";
import { diagnosis, startProgramTest } from "../state/activity/programTest";
import { check } from "../state/activity/suspicion";
import { Methods } from "./compare/Methods";
import { TestMyProgram } from "./compare/TestMyProgram";

export function ComparePanel(): JSX.Element {
  if (diagnosis.value) return <TestMyProgram diagnosis={diagnosis.value} />;
  // Do not offer "Test my program" after `biotrip check`, which has already tried more maps than that test would.
  if (check.value) return <Methods />;
  return (
    <>
      <div class="row offer">
        <span>Does your program get Wrong Answer?</span>
        <button type="button" onClick={startProgramTest}>
          Test my program
        </button>
      </div>
      <Methods />
    </>
  );
}
