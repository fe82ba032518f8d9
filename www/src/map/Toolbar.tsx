import type { JSX } from "preact";
import { IconButton } from "../controls/IconButton";
import { isOpened, isTangle, pickTool, showView, type Tool, tool, view } from "../state/stage/view";
import { style } from "../state/work/style";
import { current, layOutAgain } from "../state/work/work";
import type { Stage } from "../state/workspace/viewState";
import { GoTo } from "./GoTo";

const VIEWS: [Stage, string][] = [
  ["map", "Map"],
  ["route", "Route"],
  ["states", "State graph"],
];
const TOOLS: [Exclude<Tool, "select">, string][] = [
  ["biostation", "Biostation"],
  ["box", "Bird box"],
  ["junction", "Add junction"],
  ["road", "Add road"],
];

export function Toolbar(): JSX.Element {
  const { edits, hasRouteView } = style.value;
  const routeShown = view.value === "route";
  return (
    <>
      <div class="toolbar">
        <div class="segments">
          {VIEWS.filter(([name]) => name !== "route" || hasRouteView).map(([name, label]) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === (isOpened.value ? "states" : view.value)}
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
            label="Lay out afresh"
            onClick={layOutAgain}
          />
        </div>
        <GoTo />
      </div>
      {isTangle.value && routeShown && (
        <p class="strip">
          The whole map is a tangle, so this is the route view: other exits are stubs, with an arrow if
          allowed and a bar if refused.{" "}
          <button type="button" class="link" onClick={() => showView("map")}>
            Show the whole map
          </button>
        </p>
      )}
    </>
  );
}
