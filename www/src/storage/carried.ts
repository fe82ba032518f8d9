// The link that an exported copy of the page carries inside it, which says what the copy opens on.
import { fingerprint } from "./fingerprint";

/** The parameters of the carried link. They are empty unless this page is an exported copy. */
export const carried = document.getElementById("carried")?.textContent ?? "";

const copyMark = carried && `.${fingerprint(carried)}`;

/**
 * Returns a `sessionStorage` key that is unique to this copy of the page. Several copies may share a tab's storage, and
 * each must find its own map after a reload.
 */
export const sessionKey = (name: string): string => `biotrip.${name}${copyMark}`;
