// Files dropped anywhere on the page are opened, and so is whatever is pasted, unless it is meant for a field.
import { identify, is_whole_map, isCrash } from "../engine";
import { closeDialog } from "../state/frame/dialog";
import { attempt, warn } from "../state/frame/notice";
import { importFile } from "../state/work/importing";
import { isOsmText, openFiles, openText } from "../storage/documents";
import { linkIn } from "../storage/links";

const SMALL_FIELDS = "input:not([type=range], [type=file], [type=checkbox], [type=radio])";

function take(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
  closeDialog();
}

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  take(event);
  void openFiles(files);
}

/** Whether the text is a map, a saved file or a lesson, as opposed to a number, a route or a name. */
function isDocument(text: string): boolean {
  try {
    return is_whole_map(text) || identify(text).kind !== "text";
  } catch (error) {
    if (isCrash(error)) throw error;
    // It is a damaged document, and opening it reports the damage.
    return true;
  }
}

/** Whether the focused editor or field should get this text. */
function belongsIn(target: Element, text: string): boolean {
  if (target.closest(".cm-editor")) return text !== "";
  // Several lines are never one number, so they are opened even if the map in them has an error.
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
  take(event);
  if (hasOnlyFiles) void openFiles(files);
  else if (isOsm) void importFile(new Blob([pasted]), "Pasted streets");
  else if (isLink || /\p{Nd}/u.test(pasted)) attempt("Cannot open what was pasted", () => openText(pasted));
  else warn("What was pasted holds no map and no link to one.");
}

export function listenForDropsAndPastes(): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", onDrop, { capture: true });
  addEventListener("paste", onPaste, { capture: true });
}
