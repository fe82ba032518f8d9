// Saved documents in and out of the page: files, links and their view.
import { batch } from "@preact/signals";
import {
  decode_file,
  read_file,
  read_lesson,
  type SavedDocument,
  type SavedView,
  studio,
  unpack,
} from "../engine";
import { chosenAim, placeCamera, resetCamera } from "../state/camera";
import { startLesson } from "../state/lesson";
import { attempt, warn } from "../state/notice";
import { panel, restorePanel } from "../state/panel";
import { cue, tripStep, wholeSearchStep } from "../state/player";
import { chosenView, resetView } from "../state/view";
import { open } from "../state/work";

const MOST_TEXT = 32_000_000;
const TOO_LARGE = "the page reads up to 32 MB of text; the biotrip command reads more";
/** Room for that much text as UTF-16 or in a saved file. */
const MOST_FILE_BYTES = 80_000_000;

export function savedView(): SavedView {
  const aim = chosenAim.value;
  return {
    kind: chosenView.value,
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

export function openDocument({ text, positions, view, step }: SavedDocument): void {
  open(text, positions ? Float64Array.from(positions.flat()) : undefined);
  batch(() => {
    resetView(view?.kind ?? undefined);
    if (view?.camera) placeCamera(view.camera);
    else resetCamera();
    restorePanel(view?.panel ?? undefined);
    cue(step ?? 0, view?.search_step ?? 0);
  });
}

/** Contest text, a saved file or a lesson. Throws if it is a damaged one of the last two. */
export function openText(text: string): void {
  if (/^\s*\{\s*"lesson"/.test(text)) {
    startLesson(read_lesson(text));
    return;
  }
  const saved = read_file(text);
  if (saved) openDocument(saved);
  else if (text.length > MOST_TEXT) throw new Error(TOO_LARGE);
  else open(text);
}

export async function openFile(file: File): Promise<void> {
  const what = `Cannot open “${file.name}”`;
  if (file.size > MOST_FILE_BYTES) return warn(`${what}: ${TOO_LARGE}.`);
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
