import { tell } from "../state/frame/notice";
import { download, downloadsMayBeBlocked } from "./download";

/** A browser may refuse the clipboard; the text then comes as a file. `what` starts a sentence. */
export async function copyOrSave(fileName: string, text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`${what} is copied.`);
  } catch {
    download(fileName, text);
    const caveat = downloadsMayBeBlocked ? ", unless this site blocks downloads" : "";
    tell(`${what} could not be copied, so it is saved as ${fileName}${caveat}.`);
  }
}
