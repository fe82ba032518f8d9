// "Test my program": the maps given to the user so far, and their program's output for each.
import { batch, signal } from "@preact/signals";
import { type Diagnosis, ProgramTestHandle } from "../../engine";
import { showPanel } from "../frame/panel";
import { readOnly } from "../readOnly";
import type { Workspace } from "../workspace/workspace";
import { closeWorkspace, openWorkspace } from "../workspace/workspaces";

const own = {
  diagnosis: signal<Diagnosis | undefined>(),
  /** The error message, if the text that was last typed is not a valid answer. */
  complaint: signal<string | undefined>(),
};
export const { diagnosis, complaint } = readOnly(own);

let programTest: ProgramTestHandle | undefined;
let testWorkspace: Workspace | undefined;

/** Shows one of the test's maps in the test's workspace. */
export function showTestMap(text: string): void {
  batch(() => {
    testWorkspace?.open({ text });
    testWorkspace?.history.clear();
  });
}

function refresh(): void {
  own.diagnosis.value = programTest?.diagnosis();
  const map = diagnosis.value?.next_map;
  if (map !== undefined && map !== testWorkspace?.text.value) showTestMap(map);
}

function onClose(): void {
  programTest?.free();
  [programTest, testWorkspace] = [undefined, undefined];
  own.complaint.value = undefined;
  own.diagnosis.value = undefined;
}

export function startProgramTest(): void {
  batch(() => {
    showPanel("compare");
    testWorkspace ??= openWorkspace({ name: "test", panel: "compare", onClose });
    programTest?.free();
    programTest = new ProgramTestHandle();
    refresh();
  });
}

export function endProgramTest(): void {
  closeWorkspace(testWorkspace);
}

/** Records the program's output for the current map. Returns whether the output was a valid answer. */
export function reportOutput(printed: string): boolean {
  own.complaint.value = programTest?.answer(printed);
  refresh();
  return complaint.value === undefined;
}
