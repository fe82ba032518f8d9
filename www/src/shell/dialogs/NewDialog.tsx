// The New dialog, which starts a blank map or generates one.
import type { JSX } from "preact";
import { submitting } from "../../controls/events";
import { bounds, generate_map, type Kind } from "../../engine";
import { closeDialog } from "../../state/frame/dialog";
import { pickTool } from "../../state/stage/view";
import { open } from "../../state/work/work";

const BLANK = "# My map\n1 1 90 90\n0\n";
const KINDS: Record<Kind, string> = {
  reserve: "Reserve: planar, irregular, some winding roads",
  grid: "Grid: square blocks",
  random: "Random: like the contest's tests",
};

function startBlank(): void {
  closeDialog();
  open(BLANK);
  pickTool("junction");
}

function generate(form: HTMLFormElement): void {
  const fields = new FormData(form);
  closeDialog();
  open(generate_map(fields.get("kind") as Kind, Number(fields.get("junctions")), Number(fields.get("seed"))));
}

export function NewDialog(): JSX.Element {
  const most = bounds();
  return (
    <>
      <h3>Draw your own</h3>
      <p>Start with only the biostation, then add junctions and roads on the map.</p>
      <button type="button" onClick={startBlank}>
        Start blank
      </button>
      <h3>Generate</h3>
      <form {...submitting(generate)}>
        <label class="wide">
          Kind
          <select name="kind">
            {Object.entries(KINDS).map(([kind, about]) => (
              <option key={kind} value={kind}>
                {about}
              </option>
            ))}
          </select>
        </label>
        <label>
          Junctions{" "}
          <input name="junctions" type="number" min={2} max={most.junctions} defaultValue="30" required />
        </label>
        <label>
          Seed <input name="seed" type="number" min={0} max={most.seed} defaultValue="1" required />
        </label>
        <button type="submit" class="primary">
          Generate
        </button>
      </form>
    </>
  );
}
