// Links that let keyboard users skip to the panels or the map. They come first in the tab order, and are visible only
// while focused.
import type { JSX } from "preact";
import { focusMap, focusTabs } from "./focus";

export function SkipLinks(): JSX.Element {
  return (
    <nav class="skip-links" aria-label="Skip">
      <button type="button" onClick={focusTabs}>
        Skip to the panels
      </button>
      <button type="button" onClick={focusMap}>
        Skip to the map
      </button>
    </nav>
  );
}
