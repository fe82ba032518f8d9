// Test my program: the maps handed out so far, and what the program printed for them.
import { signal } from "@preact/signals";
import { type Diagnosis, InterviewHandle } from "../engine";
import { endRace } from "./race";
import { readOnly } from "./readOnly";

const own = {
  diagnosis: signal<Diagnosis | undefined>(),
  /** Why the last thing typed is no answer. */
  complaint: signal<string | undefined>(),
};
export const { diagnosis, complaint } = readOnly(own);

let interview: InterviewHandle | undefined;

export function endInterview(): void {
  interview?.free();
  interview = undefined;
  own.diagnosis.value = undefined;
  own.complaint.value = undefined;
}

export function startInterview(): void {
  endInterview();
  endRace();
  interview = new InterviewHandle();
  own.diagnosis.value = interview.diagnosis();
}

/** Returns whether it was an answer. */
export function reportOutput(printed: string): boolean {
  own.complaint.value = interview?.answer(printed);
  own.diagnosis.value = interview?.diagnosis();
  return complaint.value === undefined;
}
