// Edits that need extra steps, such as updating the selection or telling the user what happened.

import { batch, computed } from "@preact/signals";
import { tell } from "../frame/notice";
import { fit } from "../stage/camera";
import { deselect, select, selected } from "../stage/selection";
import { style } from "./style";
import { current, edit, endGroup, summary } from "./work";

/** Whether the map is empty: it has no roads, and the bird box is at the biostation. */
export const isBlank = computed(() => current.value?.roads === 0 && current.value.bird_box === 1);

export function setMinutes(exits: number[], minutes: number): void {
  batch(() => {
    for (const exit of exits) edit({ kind: "minutes", exit, minutes }, "signpost");
  });
  endGroup();
}

export function addJunction(at: [number, number] | undefined): void {
  if (!edit({ kind: "add-junction", at })) return;
  // A junction that was placed automatically may be outside the picture.
  if (!at) fit();
  select(summary.value?.junctions);
}

export function moveBiostation(junction: number): void {
  if (junction === 1) {
    tell("The biostation is already here.");
    return;
  }
  const before = selected.value;
  batch(() => {
    if (!edit({ kind: "biostation", junction })) return;
    // The two junctions have swapped numbers, so keep the same place on the map selected.
    select(before === junction ? 1 : before === 1 ? junction : before);
    if (style.value.numbered)
      tell(`The biostation is always junction 1, so junctions 1 and ${junction} swapped numbers.`);
  });
}

export function removeJunction(junction: number): void {
  const before = summary.value;
  if (!before || !edit({ kind: "remove-junction", junction })) return;
  deselect();
  const renumbered = junction < before.junctions ? " Later junctions moved down one number." : "";
  const boxMoved = junction === before.bird_box ? ` The bird box is now at ${summary.value?.bird_box}.` : "";
  tell(`Deleted junction ${junction}.${renumbered}${boxMoved}`);
}
