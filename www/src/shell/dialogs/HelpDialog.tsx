// The Help dialog: the problem, the input format, the views and the keyboard shortcuts.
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
        The left and right limits are the sharpest turns that it can make at a junction. They do not apply at
        the biostation. If no trip exists, the answer is “impossible”.
      </p>
      <pre>{`junctions  box  left  right\nexits  to ${unit.value.word} angle  to ${unit.value.word} angle …`}</pre>
      <p>
        The first line of the input gives the number of junctions, the bird box's junction and the two limits.
        Then each junction has a line: its number of roads, and each road's destination, time and angle.
        Angles are in degrees: 0° is east and 90° is north. Roads may curve. After driving from A to B, the
        tractor's direction is the angle of B's road to A, plus 180°. A U-turn is allowed only if one of the
        limits is 180°.
      </p>
      <p>
        Your maps are saved in this browser as you work, and are listed under <b>Open</b>. To make a backup,
        use <b>Share</b> › <b>Saved map</b>.
      </p>
      <h3>Views</h3>
      <p>
        The buttons above the picture choose what it shows. <b>Map</b> shows every junction and road.{" "}
        <b>Trip only</b> shows just the roads of the best trip. <b>State graph</b> shows the graph that
        Dijkstra's algorithm searches. In every view, the <b>Trip</b> panel lists the best trip road by road.
      </p>
      <h3>Keys that work anywhere</h3>
      <Keys list={[...SHORTCUTS, { shown: "Ctrl+Z, Ctrl+Y", does: "Undo, redo" }]} />
      <h3>Keys that work when the map has the focus</h3>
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
