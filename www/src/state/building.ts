// Edits that take more than one step, such as changing what is selected.

import { batch, computed } from "@preact/signals";
import { fit } from "./camera";
import { endGroup } from "./history";
import { tell } from "./notice";
import { deselect, select } from "./selection";
import { current, edit, summary } from "./work";

/** Whether the map has no road yet, and so nothing to solve. */
export const isBlank = computed(() => current.value?.roads === 0 && current.value.bird_box === 1);

export function setMinutes(exits: number[], minutes: number): void {
  batch(() => {
    for (const exit of exits) edit({ kind: "minutes", exit, minutes }, "signpost");
  });
  endGroup();
}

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
