// A note that the map on the screen belongs to a lesson or a test, so that the user does not mistake it for their own.
import type { JSX } from "preact";
import { activity } from "../state/activity/activity";
import { panel } from "../state/frame/panel";
import { compact } from "../state/frame/screen";
import { canUndo, openMap, snapshot } from "../state/work/work";
import { owner, returnToUserWorkspace } from "../state/workspace/workspaces";

function keepCopy(): void {
  if (snapshot.value) openMap(snapshot.value);
}

export function TemporaryMapNote(): JSX.Element | null {
  if (!owner.value || activity.value.hasOwnControls) return null;
  // A phone has little room, so while the lesson's or test's own panel is open, show the note only after an edit.
  if (compact.value && panel.value === owner.value.panel && !canUndo.value) return null;
  return (
    <section class="temporary-map" aria-label="Whose map this is">
      <p>This is the {owner.value.name}'s map. Changes to it are not saved.</p>
      <button type="button" class="link" onClick={keepCopy}>
        Keep it as my map
      </button>
      <button type="button" class="link" onClick={returnToUserWorkspace}>
        Back to my own map
      </button>
    </section>
  );
}
