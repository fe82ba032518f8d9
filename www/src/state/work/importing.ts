// The import of an OpenStreetMap file: a job in a worker, and afterwards an account of what it did.
import { batch, computed, signal } from "@preact/signals";
import { check_import_size, type ImportedMap } from "../../engine";
import { startJob } from "../../engine/jobs";
import { attempt, dismissNotice, warn } from "../frame/notice";
import { readOnly } from "../readOnly";
import type { EntryId } from "../workspace/snapshot";
import { openMap, snapshot } from "./work";

type Account = Pick<ImportedMap, "taken" | "left_out"> & { entryId: EntryId | undefined };

const own = {
  /** The name of what is being imported. */
  importing: signal<string | undefined>(),
  /** From 0 to 1. */
  importProgress: signal(0),
};
export const { importing, importProgress } = readOnly(own);

const lastAccount = signal<Account | undefined>();
/** The account of the last import, while the map that it made is on the screen. */
export const account = computed(() =>
  lastAccount.value?.entryId === snapshot.value?.entryId ? lastAccount.value : undefined,
);

let running: AbortController | undefined;

export function cancelImport(): void {
  running?.abort();
  own.importing.value = undefined;
}

export function dismissAccount(): void {
  lastAccount.value = undefined;
}

export function openImported({ text, positions, survey_json, taken, left_out }: ImportedMap): void {
  openMap({ text, positions, survey: survey_json });
  lastAccount.value = { taken, left_out, entryId: snapshot.value?.entryId };
}

/** The work stays as it is until the import has succeeded. */
export async function importFile(file: Blob, name: string): Promise<void> {
  cancelImport();
  const what = `Cannot open “${name}”`;
  if (!attempt(what, () => check_import_size(file.size))) return;
  running = new AbortController();
  const { signal: cancelled } = running;
  const refuse = (cause: string): void => {
    if (cancelled.aborted) return;
    cancelImport();
    warn(`${what}: ${cause}.`);
  };
  batch(() => {
    dismissNotice();
    own.importing.value = name;
    own.importProgress.value = 0;
  });
  const bytes = await file.arrayBuffer().catch(() => refuse("the browser could not read it"));
  if (!bytes || cancelled.aborted) return;
  cancelled.onabort = startJob(
    "import",
    {
      progress: (done) => {
        own.importProgress.value = done;
      },
      finished: (result) => ("refusal" in result ? refuse(result.refusal) : openImported(result)),
      failed: () => refuse("the import stopped unexpectedly, perhaps for lack of memory; try a smaller area"),
    },
    { bytes, name },
  );
}
