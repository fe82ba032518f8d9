// Which panel is chosen, and whether it is folded away.
import { batch, computed, signal } from "@preact/signals";
import { readOnly } from "../readOnly";
import { stopPointingOut } from "../stage/spotlight";
import type { Panel } from "../workspace/viewState";
import { showWorkspaceOf, workspace } from "../workspace/workspaces";

/** The sections that a compact screen can show in place of a panel. */
export type Setting = "input" | "limits";

const own = {
  /** Whether the panel is open. It starts folded in a window of medium width, where it would crowd the map. */
  panelOpen: signal(!matchMedia("(56.25em <= width < 75em)").matches),
  setting: signal<Setting | undefined>("limits"),
};
export const { panelOpen, setting } = readOnly(own);
export const panel = computed(() => workspace.value.view.panel.value);

export function showPanel(name: Panel): void {
  batch(() => {
    stopPointingOut();
    showWorkspaceOf(name);
    workspace.value.view.panel.value = name;
    unfoldPanel();
  });
}

export function unfoldPanel(): void {
  own.panelOpen.value = true;
  own.setting.value = undefined;
}

export function foldPanel(): void {
  own.panelOpen.value = false;
  own.setting.value = undefined;
}

export function showSetting(name: Setting): void {
  own.setting.value = name;
}

export function toggleFold(): void {
  own.panelOpen.value = !panelOpen.value;
}
