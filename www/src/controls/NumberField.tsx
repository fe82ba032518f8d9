import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { endGroup } from "../state/history";
import { warn } from "../state/notice";

type Props = {
  label: string;
  value: number;
  min: number;
  max: number;
  disabled?: boolean;
  onChange: (value: number) => void;
};

/** Applies each valid number as it is typed. A half-typed one stays in the field until the user leaves it. */
export function NumberField({ label, value, min, max, disabled, onChange }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const onInput = (field: HTMLInputElement): void => {
    setDraft(field.validity.valid ? undefined : field.value);
    if (field.validity.valid) onChange(field.valueAsNumber);
  };
  const onBlur = (): void => {
    if (draft) warn(`${label} must be a whole number from ${min} to ${max}, so it stays at ${value}.`);
    setDraft(undefined);
    endGroup();
  };
  return (
    <input
      type="number"
      required
      aria-label={label}
      aria-invalid={draft !== undefined}
      {...{ min, max, disabled, onBlur }}
      value={draft ?? value}
      onInput={(event) => onInput(event.currentTarget)}
    />
  );
}
