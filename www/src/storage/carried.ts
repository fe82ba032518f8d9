// An exported copy of the page has a link stored inside it. This "carried" link says what the copy shows at the start.
import { fingerprint } from "./fingerprint";

/** The parameters of the carried link. They are empty unless this page is an exported copy. */
export const carried = document.getElementById("carried")?.textContent ?? "";

const keySuffix = carried && `.${fingerprint(carried)}`;

/**
 * Returns a `sessionStorage` key that is unique to this copy of the page. Several copies may share a tab's storage, and
 * each must find its own map after a reload.
 */
export const sessionKey = (name: string): string => `biotrip.${name}${keySuffix}`;
