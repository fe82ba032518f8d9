// The bar above the map: the choice of view, the editing tools and the "Go to" field.
import type { JSX } from "preact";
import { IconButton } from "../controls/IconButton";
import { isTangle, pickTool, showsStateGraph, showView, type Tool, tool, view } from "../state/stage/view";
import { style } from "../state/work/style";
import { current, layOutAgain } from "../state/work/work";
import type { Stage } from "../state/workspace/viewState";
import { GoTo } from "./GoTo";

const VIEWS: [name: Stage, label: string, tooltip: string][] = [
  ["map", "Map", "Shows every junction and road, with the best trip drawn on top."],
  ["route", "Trip only", "Shows only the roads of the best trip, without the rest of the map."],
  [
    "states",
    "State graph",
    "Shows the graph that Dijkstra's algorithm searches, with one node for each state.",
  ],
];
const TOOLS: [Exclude<Tool, "select">, string][] = [
  ["biostation", "Biostation"],
  ["box", "Bird box"],
  ["junction", "Add junction"],
  ["road", "Add road"],
];

export function Toolbar(): JSX.Element {
  const { edits, hasRouteView } = style.value;
  const showsTripOnly = view.value === "route";
  return (
    <>
      <div class="toolbar">
        <div class="segments">
          {VIEWS.filter(([name]) => name !== "route" || hasRouteView).map(([name, label, tooltip]) => (
            <button
              key={name}
              type="button"
              title={tooltip}
              aria-pressed={name === (showsStateGraph.value ? "states" : view.value)}
              onClick={() => showView(name)}
            >
              {label}
            </button>
          ))}
        </div>
        <div class="row tools">
          {(edits === "roads" ? TOOLS : TOOLS.slice(0, 2)).map(([name, label]) => (
            <IconButton
              key={name}
              caption
              class={edits === "roads" ? `pick-${name}` : ""}
              icon={name}
              label={label}
              disabled={!current.value}
              pressed={tool.value === name}
              onClick={() => pickTool(tool.value === name ? "select" : name)}
            />
          ))}
          <IconButton
            caption
            class={current.value?.pinned && edits === "roads" ? "tidy" : "tidy idle"}
            icon="tidy"
            label="Lay out again"
            onClick={layOutAgain}
          />
        </div>
        <GoTo />
      </div>
      {isTangle.value && showsTripOnly && (
        <p class="strip">
          The map is too tangled to read, so only the trip is shown. Other roads are cut short: an arrow means
          that the turn is allowed, and a bar that it is not.{" "}
          <button type="button" class="link" onClick={() => showView("map")}>
            Show the whole map
          </button>
        </p>
      )}
    </>
  );
}
