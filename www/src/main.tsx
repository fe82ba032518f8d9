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
import { sweepParts } from "./storage/autosave/outlines";
import { restore } from "./storage/autosave/reopening";
import { keepBookmark, openBookmark, resumeBookmark } from "./storage/bookmark";
import { carried } from "./storage/carried";
import { openLinkedMap } from "./storage/documents";
import { linkParameters } from "./storage/links";
import "./styles/index.css";

/** The first example's, as the build found it. Finding it takes longer than all else that the module does at the start. */
declare const FIRST_LAYOUT: { text: string; positions: number[] } | null;

/** From here on the work is the user's, and a reload must bring back their edits, not the link. */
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
    // What it cannot sweep now, it will on a later visit.
    afterFrame(() => sweepParts().catch(() => undefined));
  }
  // The first screen goes in the frame that paints the real one.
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
