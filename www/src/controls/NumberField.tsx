import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { warn } from "../state/frame/notice";
import { cancelGroup, endGroup, report } from "../state/work/work";

type Props = {
  label: string;
  value: number;
  unit: "°" | "min" | "s";
  min: number;
  max: number;
  disabled?: boolean;
  /** It must edit in a group, so that all the typing is one step of the history. */
  onChange: (value: number) => void;
};

/** What the user has typed. It stands until they leave the field, or something else changes the work. */
type Draft = { text: string; isValid: boolean; revision: number };

/** Applies each valid number as it is typed, and takes them all back as soon as the text is invalid. */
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
    <span class={value >= 1000 ? "measure long" : "measure"}>
      <input
        type="number"
        required
        aria-label={label}
        aria-invalid={draft?.isValid === false}
        {...{ min, max, disabled, onBlur }}
        value={draft?.text ?? value}
        // Otherwise a digit typed before the 0 would count tenfold.
        onClick={({ currentTarget: field }) => field.value === "0" && field.select()}
        onInput={(event) => onInput(event.currentTarget)}
      />
      <span aria-hidden="true">{unit}</span>
    </span>
  );
}
