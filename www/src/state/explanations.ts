// What both a panel and the caption under the map say.
import { session } from "../engine";
import { derived } from "./work";

/** Why there is no trip, when there is none. */
export const impasse = derived(() => session.impasse());
export const comparisons = derived(() => session.comparisons());
