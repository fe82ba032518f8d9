// Saved documents in and out of the page: files, links and their view.
import { batch } from "@preact/signals";
import {
  check_file_size,
  decode_file,
  gather_files,
  identify,
  pack_lesson,
  type SavedDocument,
  type SavedView,
  studio,
  unpack,
} from "../engine";
import { chosenAim, placeCamera, resetCamera } from "../state/camera";
import { staged, start } from "../state/lesson";
import { attempt, warn } from "../state/notice";
import { panel, restorePanel } from "../state/panel";
import { cue, tripStep, wholeSearchStep } from "../state/player";
import { chosenView, isOpened, resetView } from "../state/view";
import { open } from "../state/work";
import { linkIn, linkParameters } from "./links";
import { goToPlace, OWN_FILE, place } from "./place";

export function savedView(): SavedView {
  const [aim, chosen] = [chosenAim.value, chosenView.value];
  return {
    kind: chosen === "map" || chosen === "route" ? chosen : undefined,
    states: isOpened.value,
    panel: panel.value.toLowerCase(),
    camera: aim?.kind === "free" ? aim.camera : undefined,
    search_step: wholeSearchStep.value,
  };
}

export const savedFile = (): string => studio.file(savedView(), tripStep.value);
export const packedDocument = (): string => studio.packed(savedView(), tripStep.value);

export function link(): string {
  return `${location.href.split("#")[0]}#map=${packedDocument()}`;
}

/** To the page of the lesson that is on the stage, if one is. */
export function lessonLink(): string | undefined {
  return staged.value && `${location.href.split("#")[0]}#${place()}`;
}

export function openDocument({ text, positions, survey_json, view, step }: SavedDocument): void {
  open(text, positions ? Float64Array.from(positions.flat()) : undefined, survey_json ?? undefined);
  batch(() => {
    resetView(view?.states ? "states" : (view?.kind ?? undefined));
    if (view?.camera) placeCamera(view.camera);
    else resetCamera();
    restorePanel(view?.panel ?? undefined);
    cue(step ?? 0, view?.search_step ?? 0);
  });
}

function openLink(parameters: string): void {
  const packed = new URLSearchParams(parameters).get("map");
  if (packed === null) goToPlace(parameters);
  else openDocument(unpack(packed));
}

/** Contest text, a link, a saved file or a lesson. Throws if it is too large, or a damaged one of the last three. */
export function openText(text: string): void {
  const link = linkIn(text);
  if (link !== undefined) {
    openLink(link);
    return;
  }
  const found = identify(text);
  if (found.kind === "lesson")
    start({ kind: "lesson", source: OWN_FILE + pack_lesson(text), lesson: found.lesson });
  else if (found.kind === "document") openDocument(found.document);
  else open(text);
}

/** One file of any kind, or several inputs with their answer files. */
export async function openFiles(files: File[]): Promise<void> {
  const names = files.map(({ name }) => name);
  const what = `Cannot open ${files.length === 1 ? `“${names[0]}”` : `these ${files.length} files`}`;
  if (!attempt(what, () => check_file_size(files.reduce((sum, { size }) => sum + size, 0)))) return;
  const contents = await Promise.all(
    files.map(async (file) => new Uint8Array(await file.arrayBuffer())),
  ).catch(() => warn(`${what}: the browser could not read ${files.length === 1 ? "it" : "one of them"}.`));
  if (!contents) return;
  attempt(what, () => {
    const only = contents.length === 1 && contents[0];
    const { text, warning } = only
      ? { text: decode_file(only), warning: undefined }
      : gather_files(names, contents);
    openText(text);
    if (warning) warn(warning);
  });
}

/** The document in the address, if there is one and it can be read. */
export function linkedDocument(): SavedDocument | undefined {
  const packed = new URLSearchParams(linkParameters(location.hash)).get("map");
  let linked: SavedDocument | undefined;
  if (packed !== null) {
    attempt("Cannot open this link", () => {
      linked = unpack(packed);
    });
  }
  return linked;
}
