// The progress bar for an OpenStreetMap import, and the summary that is shown afterwards.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton } from "../controls/IconButton";
import { closeDrawer } from "../state/frame/drawer";
import { compact, sideways } from "../state/frame/screen";
import {
  account,
  cancelImport,
  dismissImportReport,
  importing,
  importProgress,
} from "../state/work/importing";

export function ImportProgress(): JSX.Element | null {
  if (importing.value === undefined) return null;
  return (
    <div class="notice importing">
      <label>
        <span>Reading “{importing.value}”</span>
        <progress value={importProgress} />
      </label>
      <button type="button" onClick={cancelImport}>
        Cancel
      </button>
    </div>
  );
}

/** The summary of an import. It sits above the map and does not cover it, so it can stay until the user closes it. */
export function ImportSummary(): JSX.Element {
  const shown = account.value;
  // On a phone held upright, the summary and the drawer together would leave no room for the new map.
  useLayoutEffect(() => {
    if (shown && compact.value && !sideways.value) closeDrawer();
  }, [shown]);
  return (
    <div aria-live="polite">
      {shown && (
        <section class="account" aria-label="What was imported">
          <div>
            <p>{shown.taken} Drag the two pins to choose the trip.</p>
            {shown.left_out.length > 0 && (
              <details>
                <summary>What was left out, and why</summary>
                {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, also from the keyboard */}
                <ul tabIndex={0}>
                  {shown.left_out.map((line) => (
                    <li key={line}>{line}</li>
                  ))}
                </ul>
              </details>
            )}
          </div>
          <IconButton icon="close" label="Close the import summary" onClick={dismissImportReport} />
        </section>
      )}
    </div>
  );
}
