// Opens files, links and pasted text, and makes files and links from the current map.
import {
  check_file_size,
  decode_file,
  gather_files,
  identify,
  is_osm,
  model,
  pack_lesson,
  unpack,
} from "../engine";
import { shownByLesson, start } from "../state/activity/lesson";
import { attempt, warn } from "../state/frame/notice";
import { cancelImport, importFile } from "../state/work/importing";
import { open, text as shownText, snapshot } from "../state/work/work";
import { workspace } from "../state/workspace/workspaces";
import { bookmark, OWN_FILE, openBookmark } from "./bookmark";
import { linkIn } from "./links";
import { fileOf, openWork, workIn, workOf } from "./work";

/** The number of bytes at the start of a file that are enough to recognise OpenStreetMap data. */
const OSM_HEADER_BYTES = 4096;
/** The longest survey that is packed into a link. A longer one cannot fit, and trying would freeze the page. */
const LONGEST_LINKED_SURVEY = 4_000_000;

export const savedFile = (): string => fileOf(workOf(workspace.value));

export function packedDocument(): string {
  const { view, step } = workspace.value.view.stored(shownText.value);
  return model.packed(view, step);
}

/** Returns a link to the current map, or `undefined` if the map is clearly too large for a link. */
export function link(): string | undefined {
  if ((snapshot.value?.survey?.length ?? 0) > LONGEST_LINKED_SURVEY) return undefined;
  return `${location.href.split("#")[0]}#map=${packedDocument()}`;
}

/** Returns a link to the current page of the lesson, or `undefined` if no lesson is shown. */
export function lessonLink(): string | undefined {
  return shownByLesson.value && `${location.href.split("#")[0]}#${bookmark()}`;
}

function openLink(parameters: string): void {
  if (parameters === "") throw new Error("it is a copy of Bio Trip that holds no map or lesson");
  const packed = new URLSearchParams(parameters).get("map");
  if (packed === null) openBookmark(parameters);
  else openWork(workIn(unpack(packed)));
}

/**
 * Opens contest text, a link, a saved file or a lesson. Throws if the text is too large, or if it is a damaged link,
 * saved file or lesson.
 */
export function openText(text: string): void {
  const link = linkIn(text);
  if (link !== undefined) {
    openLink(link);
    return;
  }
  const found = identify(text);
  if (found.kind === "lesson")
    start({ kind: "lesson", source: OWN_FILE + pack_lesson(text), lesson: found.lesson });
  else if (found.kind === "document") openWork(workIn(found.document));
  else open(text);
}

export const isOsmText = (text: string): boolean =>
  is_osm(new TextEncoder().encode(text.slice(0, OSM_HEADER_BYTES)));

/**
 * Returns whether a file is OpenStreetMap data. A read error is ignored here, and reported when the whole file is read.
 */
async function isOsmFile(file: File): Promise<boolean> {
  const start = await file
    .slice(0, OSM_HEADER_BYTES)
    .arrayBuffer()
    .catch(() => undefined);
  return start !== undefined && is_osm(new Uint8Array(start));
}

/** Opens one file of any kind, or several input files together with their answer files. */
export async function openFiles(files: File[]): Promise<void> {
  cancelImport();
  const [first] = files;
  if (first && files.length === 1 && (await isOsmFile(first))) return importFile(first, first.name);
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

/** Opens the map in a link's parameters. Returns `false` if there is none, or if it cannot be opened. */
export function openLinkedMap(parameters: string): boolean {
  const packed = new URLSearchParams(parameters).get("map");
  return packed !== null && attempt("Cannot open this link", () => openWork(workIn(unpack(packed))));
}
