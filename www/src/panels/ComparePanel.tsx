import type { JSX } from "preact";
import { diagnosis, startProgramTest } from "../state/activity/programTest";
import { check } from "../state/activity/suspicion";
import { Methods } from "./compare/Methods";
import { TestMyProgram } from "./compare/TestMyProgram";

export function ComparePanel(): JSX.Element {
  if (diagnosis.value) return <TestMyProgram diagnosis={diagnosis.value} />;
  // The command has tried more maps than the test here would.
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
