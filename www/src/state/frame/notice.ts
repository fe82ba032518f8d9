// One message at a time to the user, about something that they just did.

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

/** Stays until it is dismissed or outdated. */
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
 * Called when the work changes. A notice that was already on the screen is about the earlier work, so it goes. One that
 * comes from the same action as the change has not been drawn yet, so it stays.
 */
export function dropOutdatedNotice(): void {
  if (notice.value === onScreen) dismissNotice();
}

/** Runs something that may be refused, and tells the user why if it is. A crash is not a refusal. */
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
