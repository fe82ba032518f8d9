// Imports an OpenStreetMap file in a worker, and keeps a report of what was imported and what was left out.
import { batch, computed, signal } from "@preact/signals";
import { check_import_size, type ImportedMap } from "../../engine";
import { startJob } from "../../engine/jobs";
import { attempt, dismissNotice, warn } from "../frame/notice";
import { readOnly } from "../readOnly";
import type { EntryId } from "../workspace/snapshot";
import { openMap, snapshot } from "./work";

type ImportReport = Pick<ImportedMap, "taken" | "left_out"> & { entryId: EntryId | undefined };

const own = {
  /** The name of the file that is being imported. */
  importing: signal<string | undefined>(),
  /** The progress of the import, from 0 to 1. */
  importProgress: signal(0),
};
export const { importing, importProgress } = readOnly(own);

const lastReport = signal<ImportReport | undefined>();
/** The report of the last import, while the imported map is on the screen. */
export const account = computed(() =>
  lastReport.value?.entryId === snapshot.value?.entryId ? lastReport.value : undefined,
);

let running: AbortController | undefined;

export function cancelImport(): void {
  running?.abort();
  own.importing.value = undefined;
}

export function dismissImportReport(): void {
  lastReport.value = undefined;
}

export function openImported({ text, positions, survey_json, taken, left_out }: ImportedMap): void {
  openMap({ text, positions, survey: survey_json });
  lastReport.value = { taken, left_out, entryId: snapshot.value?.entryId };
}

/** Imports a file. The current map is replaced only if the import succeeds. */
export async function importFile(file: Blob, name: string): Promise<void> {
  cancelImport();
  const what = `Cannot open “${name}”`;
  if (!attempt(what, () => check_import_size(file.size))) return;
  running = new AbortController();
  const { signal: cancelled } = running;
  const fail = (cause: string): void => {
    if (cancelled.aborted) return;
    cancelImport();
    warn(`${what}: ${cause}.`);
  };
  batch(() => {
    dismissNotice();
    own.importing.value = name;
    own.importProgress.value = 0;
  });
  const bytes = await file.arrayBuffer().catch(() => fail("the browser could not read it"));
  if (!bytes || cancelled.aborted) return;
  cancelled.onabort = startJob(
    "import",
    {
      progress: (done) => {
        own.importProgress.value = done;
      },
      finished: (result) => ("refusal" in result ? fail(result.refusal) : openImported(result)),
      failed: () => fail("the import stopped unexpectedly, perhaps for lack of memory; try a smaller area"),
    },
    { bytes, name },
  );
}
