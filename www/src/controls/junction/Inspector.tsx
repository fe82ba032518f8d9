// The editor for the selected junction. Its fields and buttons let the map be edited without a mouse.

import type { JSX } from "preact";
import { deselect, selectedDetails } from "../../state/stage/selection";
import { moveBiostation, removeJunction } from "../../state/work/building";
import { style } from "../../state/work/style";
import { current, edit } from "../../state/work/work";
import { submitting } from "../events";
import { IconButton } from "../IconButton";
import { ExitTable } from "./ExitTable";
import { Signs } from "./Signs";

export function Inspector(): JSX.Element | null {
  const [summary, details] = [current.value, selectedDetails.value];
  if (!details || !summary) return null;
  const { junction, exits } = details;

  const addRoad = (form: HTMLFormElement): void => {
    if (edit({ kind: "add-road", from: junction, to: Number(new FormData(form).get("to")) })) form.reset();
  };
  const table = exits.length > 0 && <ExitTable exits={exits} />;
  const signs = exits.length > 0 && <Signs details={details} />;
  const newRoad = (
    <form class="row" {...submitting(addRoad)}>
      <label>
        New road to junction <input name="to" type="number" min={1} max={summary.junctions} required />
      </label>
      <button type="submit">Add</button>
    </form>
  );
  return (
    <section class="inspector" aria-label="Selected junction">
      <div class="heading">
        <h2>Junction {junction}</h2>
        <IconButton icon="close" label="Deselect" onClick={deselect} />
      </div>

      {style.value.edits === "places" ? (
        <>
          {signs}
          <details>
            <summary>Angles, times and roads</summary>
            {table}
            {newRoad}
          </details>
        </>
      ) : (
        <>
          {table}
          {signs}
          {newRoad}
        </>
      )}
      <div class="row">
        <button
          type="button"
          disabled={summary.bird_box === junction}
          onClick={() => edit({ kind: "bird-box", junction })}
        >
          Box here
        </button>
        <button type="button" disabled={junction === 1} onClick={() => moveBiostation(junction)}>
          Biostation here
        </button>
        <button
          type="button"
          disabled={exits.length === 0}
          onClick={() => edit({ kind: "straighten", junction })}
        >
          Straighten
        </button>
        <button type="button" disabled={junction === 1} onClick={() => removeJunction(junction)}>
          Delete
        </button>
      </div>
    </section>
  );
}
