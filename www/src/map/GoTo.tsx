// Goes to a junction by its number or, where streets have names, by one of those.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { submitting } from "../controls/events";
import { model } from "../engine";
import { attempt, dismissNotice, type Notice, notice, tell } from "../state/frame/notice";
import { goToJunction } from "../state/stage/camera";
import { selected } from "../state/stage/selection";
import { style } from "../state/work/style";
import { summary } from "../state/work/work";

export function GoTo(): JSX.Element {
  const suggestions = useSignal<string[]>([]);
  /** The notice that the last search left, which the next one replaces. */
  const ownNotice = useRef<Notice | undefined>(undefined);
  const go = (form: HTMLFormElement): void => {
    const typed = String(new FormData(form).get("place"));
    if (notice.value === ownNotice.current) dismissNotice();
    const otherNotice = notice.value;
    attempt(`Cannot go to “${typed}”`, () => {
      const junctions = model.find_junctions(typed);
      // Asking again goes on from the street that is selected to the next one of its name.
      const index = (junctions.indexOf(selected.value ?? 0) + 1) % junctions.length;
      const junction = junctions[index];
      if (junction !== undefined) goToJunction(junction);
      if (junctions.length > 1)
        tell(
          `This is street ${index + 1} of ${junctions.length} with that name. Press Enter again for the next.`,
        );
      else form.reset();
      suggestions.value = [];
    });
    if (notice.value !== otherNotice) ownNotice.current = notice.value;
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
              suggestions.value = model.streets_like(currentTarget.value);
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
