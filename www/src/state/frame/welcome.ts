// Whether the welcome message is shown. It appears only on a browser's first visit.
import { signal } from "@preact/signals";
import { localStore } from "../../storage/browserStorage";
import { VISITED } from "../../storage/visited";
import { readOnly } from "../readOnly";
import { embedded } from "./appearance";

/** Records this visit, and returns whether it is the first. If storage is blocked, every visit counts as the first. */
function noteVisit(): boolean {
  try {
    if (localStore().getItem(VISITED)) return false;
    localStore().setItem(VISITED, "yes");
  } catch (error) {
    // Ignore blocked or full storage here, because the autosave reports it.
    if (!(error instanceof DOMException)) throw error;
  }
  return true;
}

const own = { welcoming: signal(!embedded && noteVisit()) };
export const { welcoming } = readOnly(own);

export function dismissWelcome(): void {
  own.welcoming.value = false;
}
