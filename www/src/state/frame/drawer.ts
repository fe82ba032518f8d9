// On a compact screen, one drawer holds in turn what the columns of a wide one hold together.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { page, staged } from "../activity/lesson";
import { readOnly } from "../readOnly";
import { size } from "../stage/canvas";
import { deselect, selected } from "../stage/selection";
import { isOpened, tool } from "../stage/view";
import { current, problem } from "../work/work";
import type { Panel } from "../workspace/viewState";
import { foldPanel, panelOpen, type Setting, setting, showPanel, showSetting } from "./panel";
import { compact, sideways } from "./screen";
import { dismissWelcome, welcoming } from "./welcome";

export type Drawer = Setting | "welcome" | "junction" | "panel" | "closed";

const STATE_GRAPH_HEIGHT = 400;

const own = { tall: signal(false) };
export const { tall } = readOnly(own);

export const drawer = computed((): Drawer => {
  // A puzzle has the junction's controls under its own words.
  if (staged.value && page.value?.puzzle && !setting.value && panelOpen.value) return "panel";
  // With a tool in hand, a drawer that opened would move the map between two taps.
  if (selected.value !== undefined && current.value && tool.value === "select") return "junction";
  if (setting.value === "limits" && welcoming.value) return "welcome";
  return setting.value ?? (panelOpen.value ? "panel" : "closed");
});

/** The other drawers are as high as what they hold. */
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

/** However a faulty text came in, its error must be seen. */
export function showProblems(): () => void {
  return effect(() => {
    if (problem.value) showSetting("input");
  });
}

/** Two sheets of states cannot be read on a low stage. A lesson's words have to stay, though. */
export function makeRoomForStateGraph(): () => void {
  const isCramped = (): boolean =>
    compact.value && !sideways.value && !staged.value && size.value.height < STATE_GRAPH_HEIGHT;
  return effect(() => {
    if (isOpened.value && untracked(isCramped)) closeDrawer();
  });
}
