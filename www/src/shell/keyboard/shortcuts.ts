// The keys that work anywhere on the page, and the list that Help shows.

import { chordOf, digitOf, historyDirection } from "../../controls/keyboard";
import { type Activity, activity } from "../../state/activity/activity";
import { goBack, goForward, goOn, rewind } from "../../state/activity/clicker";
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
import { dropTool, isOpened, showView, tool, view } from "../../state/stage/view";
import { style } from "../../state/work/style";
import { timeTravel } from "../../state/work/work";
import { focusMap, focusTabs, giveUpFocus, keepFocus } from "./focus";

type Shortcut = {
  keys: string[];
  shown: string;
  does: string;
  run: (key: string) => unknown;
  inEmbed?: true;
  /** While this is false, a later shortcut may have the key. */
  when?: { value: boolean };
  /** It works only during an activity that has this set of keys. */
  activityKeys?: Activity["keys"];
};

function letGo(): void {
  if (openRoad.value) {
    dropOpenRoad();
    return;
  }
  const nothingHeld =
    [selected, spotlight, notice, exits].every((state) => state.value === undefined) &&
    tool.value === "select";
  if (nothingHeld) stopPresenting();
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
    does: "Lesson: reveal, play, turn the page",
    run: goForward,
    activityKeys: "lesson",
  },
  {
    keys: ["PageUp", "ArrowLeft", "ArrowUp"],
    shown: "Page Up or ←",
    does: "Lesson: a page back",
    run: goBack,
    activityKeys: "lesson",
  },
  {
    keys: ["PageDown"],
    shown: "Page Down",
    does: "Presenting: play or pause; in Search, a step",
    run: goOn,
    when: presenting,
  },
  {
    keys: ["PageUp"],
    shown: "Page Up",
    does: "Presenting: to the start; in Search, a step back",
    run: rewind,
    when: presenting,
  },
  // A clicker's show button sends Escape and F5 in turn.
  {
    keys: ["F5"],
    shown: "F5",
    does: "Once you have presented: present again",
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
    does: "To the start, to the end",
    run: (key) => canPlay.value && seek(key === "[" ? 0 : last.value),
    inEmbed: true,
  },
  {
    keys: ["+", "=", "-"],
    shown: "+ and −",
    does: "Zoom in and out",
    run: (key) => zoomBy(key === "-" ? 1 / 1.5 : 1.5),
    inEmbed: true,
  },
  { keys: ["f"], shown: "F", does: "Fit the map", run: fit, inEmbed: true },
  { keys: ["t"], shown: "T", does: "Follow the tractor", run: toggleFollow, inEmbed: true },
  {
    keys: ["v"],
    shown: "V",
    does: "Map, route or state graph",
    run: () =>
      showView(
        isOpened.value ? "map" : view.value === "route" || !style.value.hasRouteView ? "states" : "route",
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
    does: "Driving: take that exit",
    run: (key) => take(drive.value?.choices[Number(key) - 1]),
    activityKeys: "drive",
  },
  {
    keys: ["Backspace"],
    shown: "Backspace",
    does: "Driving: take a leg back",
    run: takeBack,
    activityKeys: "drive",
  },
  { keys: ["h"], shown: "H", does: "Driving: a hint", run: toggleHint, activityKeys: "drive" },
  { keys: ["p"], shown: "P", does: "Presentation mode", run: togglePresenting },
  { keys: ["d"], shown: "D", does: "Dark or light", run: toggleDark },
  { keys: ["Escape"], shown: "Esc", does: "Let go of the drag, selection, tool or drive", run: letGo },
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

/** Whether the focused control has its own use for this key. */
function isTaken(target: Element, key: string): boolean {
  if (target.closest("dialog")) return true;
  if (target.closest("input:not([type=range]), select, textarea, [contenteditable]")) return key !== "Escape";
  return (
    (key === " " && target.matches("button, summary")) || (key.startsWith("Arrow") && target.matches("input"))
  );
}

/** A control that was only clicked gives the focus up, so that Space plays and does not press it again. */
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
      timeTravel(direction);
    } else {
      const key = (exits.value && digitOf(event)) ?? chord.key;
      const shortcut = shortcutFor(key);
      if (!shortcut || isTaken(event.target, key)) return;
      shortcut.run(key);
    }
    event.preventDefault();
  });
}
