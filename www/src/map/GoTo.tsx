// Goes to a junction by its number or, where streets have names, by one of those.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { submitting } from "../controls/events";
import { studio } from "../engine";
import { attempt } from "../state/frame/notice";
import { goToJunction } from "../state/stage/camera";
import { style } from "../state/work/style";
import { summary } from "../state/work/work";

export function GoTo(): JSX.Element {
  const suggestions = useSignal<string[]>([]);
  const go = (form: HTMLFormElement): void => {
    const typed = String(new FormData(form).get("place"));
    attempt(`Cannot go to “${typed}”`, () => {
      const junction = studio.find_junction(typed);
      if (junction !== undefined) goToJunction(junction);
      form.reset();
      suggestions.value = [];
    });
  };
  const field = {
    id: "go-to",
    name: "place",
    placeholder: "Go to…",
    enterKeyHint: "go",
    required: true,
  } as const;
  return (
    <form {...submitting(go)}>
      {style.value.numbered ? (
        <input
          key="number"
          {...field}
          type="number"
          aria-label="Go to junction"
          min={1}
          max={summary.value?.junctions}
        />
      ) : (
        <>
          <input
            {...field}
            type="text"
            aria-label="Go to street or junction"
            placeholder="Go to street…"
            list="go-to-streets"
            autocomplete="off"
            spellcheck={false}
            onInput={({ currentTarget }) => {
              suggestions.value = studio.streets_like(currentTarget.value);
            }}
          />
          <datalist id="go-to-streets">
            {suggestions.value.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </>
      )}
    </form>
  );
}
