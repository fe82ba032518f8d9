// A field for a whole number, which edits the map while the user types.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { warn } from "../state/frame/notice";
import { cancelGroup, endGroup, report } from "../state/work/work";

/** From this value on, there is no room for the unit beside the digits. */
const LONG_NUMBER = 1000;

type Props = {
  label: string;
  value: number;
  unit: "°" | "min" | "s";
  min: number;
  max: number;
  disabled?: boolean;
  /** Applies a new value. The callback must pass a group name to `edit`, so that all the typing is one undo step. */
  onChange: (value: number) => void;
};

/** The text that the user has typed. The field shows it until it loses the focus, or something else changes the map. */
type Draft = { text: string; isValid: boolean; revision: number };

/** Applies each valid number as it is typed. If the text becomes invalid, the value from before the typing returns. */
export function NumberField({ label, value, unit, min, max, disabled, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<Draft>();
  const draft = typed?.revision === report.value.revision ? typed : undefined;
  const beforeTyping = useRef(value);
  const onInput = (field: HTMLInputElement): void => {
    if (!draft) {
      beforeTyping.current = value;
      endGroup();
    }
    const [text, isValid] = [field.value, field.validity.valid];
    if (isValid && field.valueAsNumber !== beforeTyping.current) onChange(field.valueAsNumber);
    else cancelGroup();
    setTyped({ text, isValid, revision: report.value.revision });
  };
  const onBlur = (): void => {
    if (draft && !draft.isValid)
      warn(`${label} must be a whole number from ${min} to ${max}, so it stays at ${value}.`);
    setTyped(undefined);
    endGroup();
  };
  return (
    <span class={value >= LONG_NUMBER ? "measure long" : "measure"}>
      <input
        type="number"
        required
        aria-label={label}
        aria-invalid={draft?.isValid === false}
        {...{ min, max, disabled, onBlur }}
        value={draft?.text ?? value}
        // Select a lone 0, so that typing replaces it. Otherwise typing 5 in front of it would give 50.
        onClick={({ currentTarget: field }) => field.value === "0" && field.select()}
        onInput={(event) => onInput(event.currentTarget)}
      />
      <span aria-hidden="true">{unit}</span>
    </span>
  );
}
