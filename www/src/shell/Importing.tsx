import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton } from "../controls/IconButton";
import { closeDrawer } from "../state/frame/drawer";
import { compact, sideways } from "../state/frame/screen";
import { account, cancelImport, dismissAccount, importing, importProgress } from "../state/work/importing";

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

/** Above the map and not over it, so that it can stay for as long as it is wanted. */
export function ImportAccount(): JSX.Element {
  const shown = account.value;
  // On an upright phone, the account and a drawer together would leave no room for the new map.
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
          <IconButton icon="close" label="Dismiss what was imported" onClick={dismissAccount} />
        </section>
      )}
    </div>
  );
}
