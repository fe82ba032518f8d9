// A workspace's map together with its view: what a file, a link or an autosave entry holds.
import { type SavedDocument, write_file } from "../engine";
import { showCheck } from "../state/activity/suspicion";
import { openMap } from "../state/work/work";
import type { Workspace } from "../state/workspace/workspace";
import type { Work } from "./autosave/shelves";

export function workOf({ snapshot, view }: Workspace): Work {
  const { text = "", positions, survey } = snapshot.value ?? {};
  return { text, positions, survey, ...view.stored(text) };
}

export function workIn({ text, positions, survey_json, view, step }: SavedDocument): Work {
  const flat = positions ? Float64Array.from(positions.flat()) : undefined;
  return { text, positions: flat, survey: survey_json ?? undefined, view, step };
}

/** Returns the text of the saved file for a map and its view. */
export const fileOf = ({ text, positions, survey, view, step }: Work): string =>
  write_file(text, positions, survey, view ?? {}, step ?? 0);

export function openWork({ view, step, ...content }: Work): void {
  openMap(content, { view, step });
  showCheck();
}
