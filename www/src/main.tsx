// The page's entry point. It starts the wasm module, opens the first map and renders the app.

import { render } from "preact";
import { afterFrame } from "./afterFrame";
import { isCrash, model, selectModel, startEngine } from "./engine";
import { EXAMPLES } from "./examples";
import { App } from "./shell/App";
import { listenForDropsAndPastes } from "./shell/dropping";
import { showFault } from "./shell/Fault";
import { listenForShortcuts } from "./shell/keyboard/shortcuts";
import { supportTranslation } from "./shell/translation";
import { runPlayer } from "./state/activity/player";
import { applyAppearance, embedded } from "./state/frame/appearance";
import { startReactions } from "./state/reactions";
import { animateLayers } from "./state/stage/view";
import { userWorkspace } from "./state/workspace/workspaces";
import { startAutosave } from "./storage/autosave/autosave";
import { lastWork } from "./storage/autosave/entries";
import { deleteUnusedParts } from "./storage/autosave/outlines";
import { restore } from "./storage/autosave/reopening";
import { keepBookmark, openBookmark, resumeBookmark } from "./storage/bookmark";
import { carried } from "./storage/carried";
import { openLinkedMap } from "./storage/documents";
import { linkParameters } from "./storage/links";
import "./styles/index.css";

/**
 * The first example's layout, computed at build time. Computing it here would take longer than everything else that the
 * wasm module does at startup.
 */
declare const FIRST_LAYOUT: { text: string; positions: number[] } | null;

/**
 * Removes the link's parameters from the address, so that a reload restores the user's edits instead of the linked map.
 */
function dropLink(): true {
  if (!embedded) history.replaceState(null, "", location.href.split("#")[0]);
  return true;
}

const followMapLink = (): boolean => openLinkedMap(linkParameters(location.hash)) && dropLink();
const followLessonLink = (): boolean =>
  !embedded && openBookmark(linkParameters(location.hash)) && dropLink();

async function start(root: HTMLElement): Promise<void> {
  const last = embedded ? Promise.resolve(undefined) : lastWork();
  await startEngine();
  selectModel(userWorkspace.model);
  if (FIRST_LAYOUT) model.remember_positions(FIRST_LAYOUT.text, Float64Array.from(FIRST_LAYOUT.positions));
  applyAppearance();
  startReactions();
  runPlayer();
  animateLayers();
  const linked = followMapLink();
  const restored = linked ? undefined : await restore(last, carried !== "");
  if (!linked && !restored && !openLinkedMap(carried)) EXAMPLES[0]?.open();
  addEventListener("hashchange", () => followMapLink() || followLessonLink());
  listenForShortcuts();
  if (!embedded) {
    startAutosave();
    if (!linked && !followLessonLink() && !resumeBookmark() && !restored) openBookmark(carried);
    keepBookmark();
    listenForDropsAndPastes();
    // A failure is harmless, because the next visit tries again.
    afterFrame(() => deleteUnusedParts().catch(() => undefined));
  }
  // Remove the placeholder picture in the same frame that paints the real page.
  root.replaceChildren();
  render(<App />, root);
}

const root = document.getElementById("app") ?? document.body;
const onCrash = (error: unknown): void => {
  if (isCrash(error)) showFault(root, "The solver stopped unexpectedly", error);
};
addEventListener("error", (event) => onCrash(event.error));
addEventListener("unhandledrejection", (event) => onCrash(event.reason));
supportTranslation();
start(root).catch((error: unknown) => showFault(root, "The solver could not start", error));
