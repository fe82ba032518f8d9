// The selected junction.
import { signal } from "@preact/signals";
import { readOnly } from "./readOnly";

const own = { selected: signal<number | undefined>() };
export const { selected } = readOnly(own);

export function select(junction: number | undefined): void {
  own.selected.value = junction;
}

export function deselect(): void {
  select(undefined);
}
