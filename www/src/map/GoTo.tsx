// The "Go to" field, which finds a junction by its number or, on a street map, by a street name.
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
  /** The notice that the previous search showed. The next search dismisses it, but leaves any other notice. */
  const ownNotice = useRef<Notice | undefined>(undefined);
  const go = (form: HTMLFormElement): void => {
    const typed = String(new FormData(form).get("place"));
    if (notice.value === ownNotice.current) dismissNotice();
    const otherNotice = notice.value;
    attempt(`Cannot go to “${typed}”`, () => {
      const junctions = model.find_junctions(typed);
      // If several streets have this name, each search moves on to the one after the selected junction.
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
