// Notices: messages about what the user has just done. Only one is shown at a time.

import { signal } from "@preact/signals";
import { isCrash } from "../../engine";
import { readOnly } from "../readOnly";

export type Notice = { text: string; isError: boolean };

const own = { notice: signal<Notice | undefined>() };
export const { notice } = readOnly(own);

const SHOWN_FOR_MS = 5000;

let onScreen: Notice | undefined;

export function tell(text: string): void {
  const shown = { text, isError: false };
  own.notice.value = shown;
  setTimeout(() => {
    if (notice.value === shown) dismissNotice();
  }, SHOWN_FOR_MS);
}

/** Shows an error. It stays until the user dismisses it or the map changes. */
export function warn(text: string): void {
  own.notice.value = { text, isError: true };
}

export function dismissNotice(): void {
  own.notice.value = undefined;
}

export function noteNoticeShown(shown: Notice | undefined): void {
  onScreen = shown;
}

/**
 * Dismisses a notice about an earlier version of the map. Call this when the map changes. A notice from the same action
 * as the change has not been drawn yet, so it stays.
 */
export function dropOutdatedNotice(): void {
  if (notice.value === onScreen) dismissNotice();
}

/**
 * Runs an action that may fail, and shows its error to the user after the words `what`. Returns whether it succeeded. A
 * crash of the wasm module is thrown again.
 */
export function attempt(what: string, action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (isCrash(error) || !(error instanceof Error)) throw error;
    warn(`${what}: ${error.message}.`);
    return false;
  }
}
