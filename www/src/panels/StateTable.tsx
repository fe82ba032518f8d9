// The Search panel's table: the settled states in the order in which they were settled, and then the queue.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { grouped } from "../counted";
import { model, type SearchStep, type StateRow } from "../engine";
import { copyOrSave } from "../exports/clipboard";
import { StateTag } from "../map/StateTag";
import { searchStep } from "../state/activity/search";
import { hover, hovered, unhover } from "../state/stage/pointer";
import { style } from "../state/work/style";
import { unit } from "../state/work/unit";

/** How far down the table's box the current state is kept, so that both settled and queued states are visible. */
const CURRENT_ROW_POSITION = 0.4;

function Row({
  row: { exit, homeward, road, minutes, beaten, came_from, shade, is_marked },
}: {
  row: StateRow;
}): JSX.Element {
  const target = hovered.value;
  const isLit = target?.kind === "state" && target.exit === exit && target.homeward === homeward;
  return (
    <tr
      class={`${shade}${is_marked ? " marked" : ""}${isLit ? " lit" : ""}`}
      onPointerEnter={() => hover({ kind: "state", exit, homeward })}
      onPointerLeave={unhover}
    >
      <td>{road}</td>
      <td>{homeward ? "after" : "before"}</td>
      <td>
        {beaten !== undefined && <s class="refused">{beaten} </s>}
        <StateTag {...{ shade, homeward, minutes }} />
      </td>
      <td>{came_from}</td>
    </tr>
  );
}

function Group({ name, rows, count }: { name: string; rows: StateRow[]; count: number }): JSX.Element {
  return (
    <tbody aria-label={name}>
      <tr>
        <th colSpan={4} scope="rowgroup">
          {name}: {grouped(count)}
          {count > rows.length && ` (${rows.length} listed)`}
        </th>
      </tr>
      {rows.map((row) => (
        <Row key={`${row.exit} ${row.homeward}`} row={row} />
      ))}
    </tbody>
  );
}

export function StateTable({ step }: { step: SearchStep }): JSX.Element {
  const box = useRef<HTMLElement>(null);
  // Scroll to the current state, which is where the settled states end and the queue begins.
  useLayoutEffect(() => {
    const row = box.current?.querySelector<HTMLElement>("tr.current");
    if (box.current && row)
      box.current.scrollTop = row.offsetTop - CURRENT_ROW_POSITION * box.current.clientHeight;
  }, [step]);
  const copy = (): Promise<void> =>
    copyOrSave("biotrip-states.csv", model.states_csv(searchStep.value) ?? "", "The table");
  return (
    <>
      <div class="heading">
        <h3>States</h3>
        <button type="button" class="link" onClick={copy}>
          Copy as CSV
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="states" ref={box} tabIndex={0} aria-label="Table of states">
        <table class={style.value.numbered ? undefined : "named"}>
          <thead>
            <tr>
              <th>Road</th>
              <th>Box</th>
              <th>{unit.value.heading}</th>
              <th>Came from</th>
            </tr>
          </thead>
          <Group name="Settled" rows={step.settled} count={step.settled_count} />
          <Group name="Queue" rows={step.queue} count={step.queued_count} />
        </table>
      </section>
    </>
  );
}
