// The drawer of a compact screen. It shows, one at a time, the sections that a wide screen shows in columns.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { page, shownByLesson } from "../activity/lesson";
import { readOnly } from "../readOnly";
import { size } from "../stage/canvas";
import { deselect, selected } from "../stage/selection";
import { showsStateGraph, tool } from "../stage/view";
import { current, problem } from "../work/work";
import type { Panel } from "../workspace/viewState";
import { foldPanel, panelOpen, type Setting, setting, showPanel, showSetting } from "./panel";
import { compact, sideways } from "./screen";
import { dismissWelcome, welcoming } from "./welcome";

export type Drawer = Setting | "welcome" | "junction" | "panel" | "closed";

/** The least height, in pixels, at which the state graph is readable. */
const STATE_GRAPH_HEIGHT = 400;

const own = { tall: signal(false) };
export const { tall } = readOnly(own);

export const drawer = computed((): Drawer => {
  // A puzzle shows the junction's controls inside the lesson panel, so that panel stays open.
  if (shownByLesson.value && page.value?.puzzle && !setting.value && panelOpen.value) return "panel";
  // Open the junction's drawer only for the select tool. With another tool, it would move the map between two taps.
  if (selected.value !== undefined && current.value && tool.value === "select") return "junction";
  if (setting.value === "limits" && welcoming.value) return "welcome";
  return setting.value ?? (panelOpen.value ? "panel" : "closed");
});

/** Whether the user can resize the drawer. The drawers that cannot be resized are as tall as their content. */
export const resizable = computed(
  () => compact.value && !sideways.value && ["input", "junction", "panel"].includes(drawer.value),
);

export function closeDrawer(): void {
  batch(() => {
    deselect();
    dismissWelcome();
    foldPanel();
    own.tall.value = false;
  });
}

export function openDrawer(wanted: Setting | Panel): void {
  batch(() => {
    closeDrawer();
    if (wanted === "input" || wanted === "limits") showSetting(wanted);
    else showPanel(wanted);
  });
}

export function raiseDrawer(): void {
  own.tall.value = true;
}

export function lowerDrawer(): void {
  if (tall.value) own.tall.value = false;
  else closeDrawer();
}

/** Shows the input whenever the text has an error, wherever the text came from. Returns a function that stops this. */
export function showProblems(): () => void {
  return effect(() => {
    if (problem.value) showSetting("input");
  });
}

/**
 * Closes the drawer when the state graph opens in a picture that is too short for two layers. A lesson's text stays
 * open. Returns a function that stops this.
 */
export function makeRoomForStateGraph(): () => void {
  const isCramped = (): boolean =>
    compact.value && !sideways.value && !shownByLesson.value && size.value.height < STATE_GRAPH_HEIGHT;
  return effect(() => {
    if (showsStateGraph.value && untracked(isCramped)) closeDrawer();
  });
}
