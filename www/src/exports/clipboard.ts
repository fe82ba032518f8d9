import { tell } from "../state/frame/notice";
import { download, downloadsMayBeBlocked } from "./download";

/**
 * Copies text to the clipboard, or downloads it as a file if the browser does not allow that. `what` names the text at
 * the start of the message to the user.
 */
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
