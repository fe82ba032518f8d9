// The keyboard shortcuts that work anywhere on the page. The Help dialog lists them from the same table.

import { chordOf, digitOf, historyDirection } from "../../controls/keyboard";
import { ZOOM_STEP } from "../../map/zooming";
import { type Activity, activity } from "../../state/activity/activity";
import { goBack, goForward, rewind, stepOrPlay } from "../../state/activity/clicker";
import { drive, exits, stopDriving, take, takeBack, toggleHint } from "../../state/activity/drive";
import { canPlay, last, seek, stepBy, togglePlay } from "../../state/activity/player";
import {
  embedded,
  hasPresented,
  presenting,
  startPresenting,
  stopPresenting,
  toggleDark,
  togglePresenting,
} from "../../state/frame/appearance";
import { dialog, showDialog } from "../../state/frame/dialog";
import { dismissNotice, notice } from "../../state/frame/notice";
import { fit, toggleFollow, zoomBy } from "../../state/stage/camera";
import { dropOpenRoad, openRoad } from "../../state/stage/pointer";
import { deselect, selected } from "../../state/stage/selection";
import { spotlight, stopPointingOut } from "../../state/stage/spotlight";
import { dropTool, showsStateGraph, showView, tool, view } from "../../state/stage/view";
import { style } from "../../state/work/style";
import { undoOrRedo } from "../../state/work/work";
import { focusMap, focusTabs, giveUpFocus, keepFocus } from "./focus";

type Shortcut = {
  keys: string[];
  /** The keys, as the Help dialog writes them. */
  shown: string;
  /** The Help dialog's description of the shortcut. */
  does: string;
  run: (key: string) => unknown;
  /** Whether the shortcut also works in the embedded player. */
  inEmbed?: true;
  /** A condition for the shortcut. While it is false, a later shortcut in the table may use the same key. */
  when?: { value: boolean };
  /** If given, the shortcut works only while the current activity uses this set of keys. */
  activityKeys?: Activity["keys"];
};

/** Handles Escape. Cancels whatever is in progress or selected, and leaves presentation mode if there is nothing. */
function onEscape(): void {
  if (openRoad.value) {
    dropOpenRoad();
    return;
  }
  const nothingToCancel =
    [selected, spotlight, notice, exits].every((state) => state.value === undefined) &&
    tool.value === "select";
  if (nothingToCancel) stopPresenting();
  if (exits.value) stopDriving();
  deselect();
  stopPointingOut();
  dismissNotice();
  dropTool();
}

export const SHORTCUTS: Shortcut[] = [
  {
    keys: ["PageDown", "ArrowRight", "ArrowDown"],
    shown: "Page Down or →",
    does: "Lesson: show the answer, play, or go to the next page",
    run: goForward,
    activityKeys: "lesson",
  },
  {
    keys: ["PageUp", "ArrowLeft", "ArrowUp"],
    shown: "Page Up or ←",
    does: "Lesson: go to the previous page",
    run: goBack,
    activityKeys: "lesson",
  },
  {
    keys: ["PageDown"],
    shown: "Page Down",
    does: "Presenting: play or pause (in Search, step forward)",
    run: stepOrPlay,
    when: presenting,
  },
  {
    keys: ["PageUp"],
    shown: "Page Up",
    does: "Presenting: go to the start (in Search, step back)",
    run: rewind,
    when: presenting,
  },
  // The slideshow button of a presentation remote sends Escape and F5 alternately. F5 must not reload the page then.
  {
    keys: ["F5"],
    shown: "F5",
    does: "Return to presentation mode, if you have used it",
    run: startPresenting,
    when: hasPresented,
  },
  { keys: [" ", "k"], shown: "Space or K", does: "Play or pause", run: togglePlay, inEmbed: true },
  { keys: ["ArrowLeft", ","], shown: "← or ,", does: "One step back", run: () => stepBy(-1), inEmbed: true },
  {
    keys: ["ArrowRight", "."],
    shown: "→ or .",
    does: "One step forward",
    run: () => stepBy(1),
    inEmbed: true,
  },
  {
    keys: ["[", "]"],
    shown: "[ and ]",
    does: "Go to the start or the end",
    run: (key) => canPlay.value && seek(key === "[" ? 0 : last.value),
    inEmbed: true,
  },
  {
    keys: ["+", "=", "-"],
    shown: "+ and −",
    does: "Zoom in and out",
    run: (key) => zoomBy(key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP),
    inEmbed: true,
  },
  { keys: ["f"], shown: "F", does: "Fit the map", run: fit, inEmbed: true },
  { keys: ["t"], shown: "T", does: "Follow the tractor", run: toggleFollow, inEmbed: true },
  {
    keys: ["v"],
    shown: "V",
    does: "Switch view: Map, Trip only, State graph",
    run: () =>
      showView(
        showsStateGraph.value
          ? "map"
          : view.value === "route" || !style.value.hasRouteView
            ? "states"
            : "route",
      ),
  },
  {
    keys: ["g"],
    shown: "G",
    does: "Go to a junction or a street",
    run: () => document.getElementById("go-to")?.focus(),
  },
  { keys: ["j"], shown: "J", does: "Jump to the panels' tabs", run: focusTabs },
  { keys: ["m"], shown: "M", does: "Jump to the map", run: focusMap },
  {
    keys: [..."123456789"],
    shown: "1 to 9",
    does: "Driving: take the road with that key",
    run: (key) => take(drive.value?.choices[Number(key) - 1]),
    activityKeys: "drive",
  },
  {
    keys: ["Backspace"],
    shown: "Backspace",
    does: "Driving: take back the last road",
    run: takeBack,
    activityKeys: "drive",
  },
  { keys: ["h"], shown: "H", does: "Driving: show or hide a hint", run: toggleHint, activityKeys: "drive" },
  { keys: ["p"], shown: "P", does: "Presentation mode", run: togglePresenting },
  { keys: ["d"], shown: "D", does: "Dark or light theme", run: toggleDark },
  { keys: ["Escape"], shown: "Esc", does: "Cancel the drag, selection, tool or drive", run: onEscape },
  { keys: ["?"], shown: "?", does: "This help", run: () => showDialog("help") },
];

const shortcutFor = (key: string): Shortcut | undefined =>
  SHORTCUTS.find(
    ({ keys, inEmbed, when, activityKeys }) =>
      keys.includes(key) &&
      when?.value !== false &&
      (!activityKeys || activityKeys === activity.value.keys) &&
      (inEmbed || !embedded),
  );

/** Returns whether the focused control uses this key itself, so that it must not trigger a shortcut. */
function controlUsesKey(target: Element, key: string): boolean {
  if (target.closest("dialog")) return true;
  if (target.closest("input:not([type=range]), select, textarea, [contenteditable]")) return key !== "Escape";
  return (
    (key === " " && target.matches("button, summary")) || (key.startsWith("Arrow") && target.matches("input"))
  );
}

/**
 * Takes the focus away from a control that was clicked with the pointer. Space then plays the trip, instead of pressing
 * that control again.
 */
function releaseClickedControls(): void {
  let clicked: HTMLElement | null = null;
  addEventListener("pointerdown", ({ target }) => {
    clicked =
      target instanceof Element && !target.closest("dialog")
        ? target.closest<HTMLElement>("button, select")
        : null;
  });
  addEventListener("change", ({ target }) => {
    if (clicked && target === clicked && document.activeElement === clicked) giveUpFocus(clicked);
  });
  const onKey = (event: KeyboardEvent): void => {
    if (
      event.target === clicked &&
      clicked?.matches("button") &&
      [" ", "ArrowLeft", "ArrowRight"].includes(event.key)
    ) {
      event.preventDefault();
      event.stopPropagation();
      giveUpFocus(clicked);
      shortcutFor(event.key)?.run(event.key);
    }
    clicked = null;
  };
  addEventListener("keydown", onKey, { capture: true });
}

export function listenForShortcuts(): void {
  keepFocus();
  releaseClickedControls();
  addEventListener("keydown", (event) => {
    const chord = chordOf(event);
    if (event.defaultPrevented || !chord || !(event.target instanceof Element)) return;
    if (chord.command) {
      const direction = historyDirection(event);
      if (embedded || dialog.value || !direction) return;
      undoOrRedo(direction);
    } else {
      const key = (exits.value && digitOf(event)) ?? chord.key;
      const shortcut = shortcutFor(key);
      if (!shortcut || controlUsesKey(event.target, key)) return;
      shortcut.run(key);
    }
    event.preventDefault();
  });
}
