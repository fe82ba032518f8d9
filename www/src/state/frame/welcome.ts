// Whether the page is introducing itself, which it does on a browser's first visit only.
import { signal } from "@preact/signals";
import { localStore } from "../../storage/browserStorage";
import { VISITED } from "../../storage/visited";
import { readOnly } from "../readOnly";
import { embedded } from "./appearance";

/** Returns whether this visit is the first. Without storage, every one is. */
function noteVisit(): boolean {
  try {
    if (localStore().getItem(VISITED)) return false;
    localStore().setItem(VISITED, "yes");
  } catch (error) {
    // The autosave tells the user that storage is blocked or full.
    if (!(error instanceof DOMException)) throw error;
  }
  return true;
}

const own = { welcoming: signal(!embedded && noteVisit()) };
export const { welcoming } = readOnly(own);

export function dismissWelcome(): void {
  own.welcoming.value = false;
}
