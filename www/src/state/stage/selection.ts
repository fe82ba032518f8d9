// The selected junction, and the state that was last clicked.
import { signal } from "@preact/signals";
import { model } from "../../engine";
import { readOnly } from "../readOnly";
import { until } from "../until";
import { derived, shownMap } from "../work/work";

export type PickedState = { exit: number; homeward: boolean };

const own = {
  selected: until<number | undefined>([shownMap], undefined),
  pickedState: signal<PickedState | undefined>(),
};
export const { selected, pickedState } = readOnly(own);
export const selectedDetails = derived(() =>
  selected.value === undefined ? undefined : model.junction(selected.value),
);

export function select(junction: number | undefined): void {
  own.selected.value = junction;
}

export function deselect(): void {
  select(undefined);
}

export function pickState(state: PickedState): void {
  own.pickedState.value = state;
}
