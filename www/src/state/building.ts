// Edits that also change what is selected.

import { fit } from "./camera";
import { tell } from "./notice";
import { deselect, select } from "./selection";
import { edit, summary } from "./work";

export function addJunction(at: [number, number] | undefined): void {
  if (!edit({ kind: "add-junction", at })) return;
  // Without a pointer to say where, it may have gone outside the picture.
  if (!at) fit();
  select(summary.value?.junctions);
}

export function removeJunction(junction: number): void {
  const before = summary.value;
  if (!before || !edit({ kind: "remove-junction", junction })) return;
  deselect();
  const renumbered = junction < before.junctions ? " Later junctions moved down one number." : "";
  const boxMoved = junction === before.bird_box ? ` The bird box is now at ${summary.value?.bird_box}.` : "";
  tell(`Deleted junction ${junction}.${renumbered}${boxMoved}`);
}
