// Saved documents in and out of the page: files, links and their view.
import { batch } from "@preact/signals";
import {
  check_file_size,
  decode_file,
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
import { OWN_FILE, place } from "./place";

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

export function openDocument({ text, positions, view, step }: SavedDocument): void {
  open(text, positions ? Float64Array.from(positions.flat()) : undefined);
  batch(() => {
    resetView(view?.states ? "states" : (view?.kind ?? undefined));
    if (view?.camera) placeCamera(view.camera);
    else resetCamera();
    restorePanel(view?.panel ?? undefined);
    cue(step ?? 0, view?.search_step ?? 0);
  });
}

/** Contest text, a saved file or a lesson. Throws if it is too large, or a damaged one of the last two. */
export function openText(text: string): void {
  const found = identify(text);
  if (found.kind === "lesson")
    start({ kind: "lesson", source: OWN_FILE + pack_lesson(text), lesson: found.lesson });
  else if (found.kind === "document") openDocument(found.document);
  else open(text);
}

export async function openFile(file: File): Promise<void> {
  const what = `Cannot open “${file.name}”`;
  if (!attempt(what, () => check_file_size(file.size))) return;
  const buffer = await file.arrayBuffer().catch(() => warn(`${what}: the browser could not read it.`));
  if (buffer) attempt(what, () => openText(decode_file(new Uint8Array(buffer))));
}

/** The document in the address, if there is one and it can be read. */
export function linkedDocument(): SavedDocument | undefined {
  const packed = new URLSearchParams(location.hash.slice(1)).get("map");
  let linked: SavedDocument | undefined;
  if (packed !== null) {
    attempt("Cannot open this link", () => {
      linked = unpack(packed);
    });
  }
  return linked;
}
