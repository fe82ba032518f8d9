// The keyboard shortcuts that work while the map has the focus.
import { ARROWS } from "../controls/events";
import { chordOf } from "../controls/keyboard";
import { mapIsFree } from "../state/activity/activity";
import { embedded } from "../state/frame/appearance";
import { goToJunction, pan } from "../state/stage/camera";
import { selected } from "../state/stage/selection";
import { addJunction, moveBiostation, removeJunction } from "../state/work/building";
import { edit, endGroup, summary } from "../state/work/work";

const PAN_PIXELS = 60;

export const MAP_KEYS: { shown: string; does: string }[] = [
  { shown: "Shift+arrows", does: "Move the view" },
  { shown: "N, Shift+N", does: "Select the next or previous junction" },
  { shown: "Arrows", does: "Move the selected junction" },
  { shown: "A", does: "Add a junction" },
  { shown: "B", does: "Put the bird box at the selected junction" },
  { shown: "S", does: "Put the biostation at the selected junction" },
  { shown: "Delete or Backspace", does: "Delete the selected junction" },
];

export function onMapKey(event: KeyboardEvent): void {
  const chord = chordOf(event);
  if (!chord || chord.command) return;
  const [arrow, key, junction] = [ARROWS[event.key], chord.key, selected.value];
  const count = summary.value?.junctions ?? 1;
  if (arrow && event.shiftKey) pan(PAN_PIXELS * arrow[0], -PAN_PIXELS * arrow[1]);
  else if (embedded) return;
  else if (key === "n")
    goToJunction(event.shiftKey ? (junction ?? 1) - 1 || count : ((junction ?? 0) % count) + 1);
  else if (key === "a") addJunction(undefined);
  else if (junction === undefined) return;
  else if (arrow) edit({ kind: "nudge", junction, by: arrow }, "nudge");
  else if (key === "b") edit({ kind: "bird-box", junction });
  else if (key === "s") moveBiostation(junction);
  else if (key === "Delete" || (key === "Backspace" && mapIsFree.value)) removeJunction(junction);
  else return;
  event.preventDefault();
}

export const onMapKeyUp = (): void => endGroup("nudge");
