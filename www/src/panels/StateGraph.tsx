// The searched graph as two columns of nodes, one for each layer. Arcs bow outwards; those at the box cross over.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { duration, type StateArc, type StateNode, type StateRow, studio } from "../engine";
import { hovered } from "../state/pointer";
import { selected } from "../state/selection";
import { pointOut, spotlight, stopPointingOut } from "../state/spotlight";
import { derived } from "../state/work";

const [WIDTH, TOP, ROW, NODE_HEIGHT] = [290, 26, 30, 22];

const graph = derived(() => studio.state_graph(selected.value));

const nameOf = (row: StateRow): string => `${row.from}→${row.to}`;
const middleOf = (node: StateNode): number => TOP + ROW * (node.row + 0.5);

function isLit(row: StateRow | undefined, homeward: boolean): boolean {
  const [pointed, onMap] = [spotlight.value, hovered.value];
  if (pointed?.kind === "arrival") return pointed.exit === row?.exit && pointed.homeward === homeward;
  if (onMap?.kind === "junction") return onMap.junction === row?.to;
  return onMap?.kind === "exit" && (onMap.exit === row?.exit || onMap.exit === row?.twin);
}

/** `inner` and `outer` are the distances of a node's two sides from the middle of the picture. */
function arcPath({ from, to }: StateArc, rows: number, inner: number, outer: number): string {
  // Leaving a little below the middle and arriving a little above keeps arrowheads clear of tails.
  const [start, end] = [middleOf(from) + 4, middleOf(to) - 4];
  if (from.homeward !== to.homeward) return `M${-inner} ${start}C0 ${start} 0 ${end} ${inner - 5} ${end}`;
  const side = from.homeward ? 1 : -1;
  const bow =
    side * (outer + 20 + (1.3 * (WIDTH / 2 - outer) - 24) * (Math.abs(from.row - to.row) / rows) ** 0.7);
  return `M${side * outer} ${start}C${bow} ${start} ${bow} ${end} ${side * (outer + 5)} ${end}`;
}

export function StateGraph(): JSX.Element | null {
  useEffect(() => stopPointingOut, []);
  if (!graph.value) return null;
  const { centre, rows, arcs } = graph.value;
  const nodeWidth = 14 + 7.2 * Math.max(4, ...rows.map((row) => nameOf(row).length));
  const inner = nodeWidth > 70 ? 14 : 26;
  const height = TOP + ROW * rows.length;
  const anyLit = rows.some((row) => isLit(row, false) || isLit(row, true));
  return (
    <>
      <p class="soft">
        The search runs on this graph: a node for each direction of each road, an arc for each allowed turn.
        Turns at the box cross to the second layer. The best trip is bold.
        {centre !== undefined && <b> This is the part round junction {centre}; select another on the map.</b>}
      </p>
      <div class="state-graph" style={{ aspectRatio: `${WIDTH} / ${height}` }}>
        <svg
          viewBox={`${-WIDTH / 2} 0 ${WIDTH} ${height}`}
          role="img"
          aria-label={`${arcs.length} arcs between ${2 * rows.length} states`}
        >
          <marker
            id="arrow"
            viewBox="0 0 6 6"
            refX="1"
            refY="3"
            markerWidth="7"
            markerHeight="7"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 0 6 3 0 6z" fill="context-stroke" />
          </marker>
          <text x={-inner} y={14} text-anchor="end">
            before the box
          </text>
          <text x={inner} y={14}>
            after the box
          </text>
          {arcs.map((arc) => {
            const lit = isLit(rows[arc.from.row], arc.from.homeward);
            const tone = arc.on_trip ? ` on-trip ${arc.to.homeward ? "back" : "out"}` : "";
            return (
              <path
                key={JSON.stringify([arc.from, arc.to])}
                class={`arc${tone}${lit ? " lit" : anyLit ? " dim" : ""}`}
                d={arcPath(arc, rows.length, inner, inner + nodeWidth)}
              />
            );
          })}
        </svg>
        {[false, true].flatMap((homeward) =>
          rows.map((row, index) => {
            const point = (): void => {
              pointOut({ kind: "arrival", exit: row.exit, homeward, next: undefined });
            };
            const onward = arcs
              .filter(({ from }) => from.row === index && from.homeward === homeward)
              .map(({ to }) => rows[to.row]?.name);
            const label = `${row.name}, ${duration(row.minutes)}, ${homeward ? "after" : "before"} the box; leads to ${onward.join(", ") || "nothing shown"}`;
            const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
            return (
              <button
                key={`${row.exit} ${homeward}`}
                type="button"
                class={`${homeward ? "back" : "out"}${row.on_trip[Number(homeward)] ? " on-trip" : ""}${isLit(row, homeward) ? " lit" : ""}`}
                style={{
                  left: percent(WIDTH / 2 + (homeward ? inner : -inner - nodeWidth), WIDTH),
                  top: percent(middleOf({ row: index, homeward }) - NODE_HEIGHT / 2, height),
                  width: percent(nodeWidth, WIDTH),
                  height: percent(NODE_HEIGHT, height),
                }}
                title={label}
                onPointerEnter={point}
                onFocus={point}
                onClick={point}
                onPointerLeave={stopPointingOut}
                onBlur={stopPointingOut}
              >
                {nameOf(row)}
              </button>
            );
          }),
        )}
      </div>
    </>
  );
}
