// The Share dialog's button for an animated GIF, and its progress bar.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { downloadGif } from "../../exports/gif";
import { timeline } from "../../state/activity/activity";
import { canPlay } from "../../state/activity/player";
import "../../styles/shell/gif-export.css";

/** The same button starts and cancels the export, so that it keeps the focus. Closing the dialog also cancels it. */
export function GifExport(): JSX.Element {
  const [done, setDone] = useState<number | undefined>();
  const cancel = useRef<(() => void) | undefined>(undefined);
  useEffect(() => () => cancel.current?.(), []);
  const isBusy = done !== undefined;
  const toggle = (): void => {
    if (isBusy) cancel.current?.();
    else cancel.current = downloadGif(setDone);
  };
  const about = canPlay.value ? `the ${timeline.value.film.name}, for slides` : "nothing to play here";
  return (
    <>
      <button type="button" disabled={!isBusy && !canPlay.value} onClick={toggle}>
        {isBusy ? "Cancel" : "Animated GIF"} <small>{isBusy ? "the GIF" : about}</small>
      </button>
      {isBusy && (
        <label class="gif-progress">
          Making the GIF <progress value={done} />
        </label>
      )}
    </>
  );
}
