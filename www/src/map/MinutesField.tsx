// The field that opens over a road's time label (a `Signpost`) when the user clicks the label to change the time.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { submitting } from "../controls/events";
import { bounds, type Signpost } from "../engine";
import { focusMap } from "../shell/keyboard/focus";
import { magnification } from "../state/frame/appearance";
import { warn } from "../state/frame/notice";
import { moving } from "../state/stage/camera";
import type { Pixel } from "../state/stage/pointer";
import { setMinutes } from "../state/work/building";
import { unit } from "../state/work/unit";
import { report } from "../state/work/work";

type Editing = { signpost: Signpost; at: Pixel; revision: number };

const editing = signal<Editing | undefined>();

export function editMinutes(signpost: Signpost, at: Pixel): void {
  editing.value = { signpost, at, revision: report.value.revision };
}

function Field({ signpost, at }: Editing): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const { from, to, exits, minutes } = signpost;
  const label = `${unit.value.heading} ${exits.length > 1 ? `between ${from} and ${to}` : `from ${from} to ${to}`}`;
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  const apply = (input: HTMLInputElement): void => {
    if (!editing.value) return;
    editing.value = undefined;
    if (input.validity.valid) setMinutes(exits, input.valueAsNumber);
    else warn(`${label} must be a whole number from 0 to ${input.max}, so it stays at ${minutes}.`);
  };
  const close = (): void => {
    editing.value = undefined;
    focusMap();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    close();
  };
  // Close the field if the map changes or moves, because the time label is then no longer under it.
  const isOutdated = editing.value?.revision !== report.value.revision || moving.value;
  useLayoutEffect(() => (isOutdated ? close() : undefined), [isOutdated]);
  const [x, y] = at.map((pixels) => `${pixels * magnification.value}px`);
  return (
    <form class="minutes-field" style={{ "--x": x, "--y": y }} {...submitting(focusMap)}>
      <input
        ref={field}
        type="number"
        required
        aria-label={label}
        enterKeyHint="done"
        min={0}
        max={bounds().minutes}
        defaultValue={String(minutes)}
        onKeyDown={onKeyDown}
        onBlur={(event) => apply(event.currentTarget)}
      />
      <span aria-hidden="true">{unit.value.symbol}</span>
    </form>
  );
}

export function MinutesField(): JSX.Element | null {
  return editing.value ? <Field {...editing.value} /> : null;
}
