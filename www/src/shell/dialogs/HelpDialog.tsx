import type { JSX } from "preact";
import { MAP_KEYS } from "../../map/keys";
import { unit } from "../../state/work/unit";
import { SHORTCUTS } from "../keyboard/shortcuts";
import { Licences } from "./Licences";

function Keys({ list }: { list: { shown: string; does: string }[] }): JSX.Element {
  return (
    <dl class="keys">
      {list.map(({ shown, does }) => (
        <div key={shown}>
          <dt>
            <kbd>{shown}</kbd>
          </dt>
          <dd>{does}</dd>
        </div>
      ))}
    </dl>
  );
}

export function HelpDialog(): JSX.Element {
  return (
    <>
      <p>
        A tractor leaves the biostation (junction 1), visits the bird box and comes back as quickly as it can.
        At every junction but the biostation it can turn only so far left and so far right.
      </p>
      <pre>{`junctions  box  left  right\nexits  to ${unit.value.word} angle  to ${unit.value.word} angle …`}</pre>
      <p>
        After the first line comes one line for each junction. Angles are degrees: 0 is east and 90 north.
        Roads curve, so the heading on arrival is the angle that the arrival junction lists, plus 180. A
        U-turn needs either limit to be 180. With no trip, the answer is “impossible”.
      </p>
      <p>
        Your maps are saved in this browser as you work, and are listed under <b>Open</b>. To make a backup,
        use <b>Share</b> › <b>Saved map</b>.
      </p>
      <h3>Anywhere</h3>
      <Keys list={[...SHORTCUTS, { shown: "Ctrl+Z, Ctrl+Y", does: "Undo, redo" }]} />
      <h3>With the focus on the map</h3>
      <Keys list={MAP_KEYS} />
      <p>
        <small>
          The problem is “Bio Trip” by Bob Roos, from the 2019 ICPC East Central North America regional
          contest.
        </small>
      </p>
      <Licences />
    </>
  );
}
