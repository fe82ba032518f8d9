// Opens files that are dropped anywhere on the page, and maps or links that are pasted outside a text field.
import { identify, is_whole_map, isCrash } from "../engine";
import { closeDialog } from "../state/frame/dialog";
import { attempt, warn } from "../state/frame/notice";
import { importFile } from "../state/work/importing";
import { isOsmText, openFiles, openText } from "../storage/documents";
import { linkIn } from "../storage/links";

const SMALL_FIELDS = "input:not([type=range], [type=file], [type=checkbox], [type=radio])";

function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
  closeDialog();
}

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  consume(event);
  void openFiles(files);
}

/** Returns whether the text is a map, a saved file or a lesson, and not just a number, a route or a name. */
function isDocument(text: string): boolean {
  try {
    return is_whole_map(text) || identify(text).kind !== "text";
  } catch (error) {
    if (isCrash(error)) throw error;
    // The text is a damaged document. Treat it as a document, so that opening it reports the damage.
    return true;
  }
}

/** Returns whether pasted text should go into the focused editor or field, instead of being opened as a map. */
function belongsIn(target: Element, text: string): boolean {
  if (target.closest(".cm-editor")) return text !== "";
  // Several lines cannot be meant for a number field, so open them as a map even if that map has an error.
  if (target.matches("input[type=number]") && text.trim().includes("\n")) return false;
  return target.matches(SMALL_FIELDS) && !isDocument(text);
}

function onPaste(event: ClipboardEvent): void {
  const target = event.target instanceof Element ? event.target : document.body;
  if (target.matches("textarea")) return;
  const pasted = event.clipboardData?.getData("text/plain") ?? "";
  const files = [...(event.clipboardData?.files ?? [])];
  const hasOnlyFiles = pasted === "" && files.length > 0;
  const isLink = linkIn(pasted) !== undefined;
  const isOsm = isOsmText(pasted);
  if (!hasOnlyFiles && !isLink && !isOsm && belongsIn(target, pasted)) return;
  consume(event);
  if (hasOnlyFiles) void openFiles(files);
  else if (isOsm) void importFile(new Blob([pasted]), "Pasted streets");
  else if (isLink || /\p{Nd}/u.test(pasted)) attempt("Cannot open what was pasted", () => openText(pasted));
  else warn("What you pasted is not a map or a link to one.");
}

export function listenForDropsAndPastes(): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", onDrop, { capture: true });
  addEventListener("paste", onPaste, { capture: true });
}
