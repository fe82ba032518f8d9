// The Search panel, which shows one step of Dijkstra's algorithm: the pseudocode and the table of states.
import type { JSX } from "preact";
import { grouped } from "../counted";
import { search } from "../state/activity/activity";
import { position, seek } from "../state/activity/player";
import { showsStateGraph, showView } from "../state/stage/view";
import { StateTable } from "./StateTable";

export function SearchPanel(): JSX.Element | null {
  if (!search.value) return null;
  const { last, box_reached, line, code } = search.value;
  return (
    <>
      <h2>
        Step {grouped(position.value)} of {grouped(last)}
      </h2>
      <div class="row">
        <button type="button" onClick={() => seek(0)}>
          Start
        </button>
        <button type="button" disabled={box_reached === undefined} onClick={() => seek(box_reached ?? 0)}>
          Box first reached
        </button>
        <button type="button" onClick={() => seek(last)}>
          End
        </button>
      </div>
      <p class="definition">
        A <b>state</b> has two parts: the road just driven, and whether the bird box has been visited.{" "}
        <button type="button" class="link" onClick={() => showView(showsStateGraph.value ? "map" : "states")}>
          {showsStateGraph.value ? "Watch on the map" : "Watch on the state graph"}
        </button>
      </p>
      <ol class="code" aria-label="Pseudocode">
        {code.map(({ line: name, depth, text, remark }) => (
          <li key={text} aria-current={name === line} style={{ paddingLeft: `${0.5 + depth}em` }}>
            {text}
            {remark && <small>{remark}</small>}
          </li>
        ))}
      </ol>
      <StateTable step={search.value} />
    </>
  );
}
