import { render } from "preact";
import { isCrash, startEngine } from "./engine";
import { startWorker } from "./engine/jobs";
import { EXAMPLES } from "./examples";
import { App } from "./shell/App";
import { listenForFiles } from "./shell/dropping";
import { showFault } from "./shell/Fault";
import { listenForShortcuts } from "./shell/shortcuts";
import { applyAppearance, embedded } from "./state/appearance";
import { runPlayer } from "./state/player";
import { startReactions } from "./state/reactions";
import { animateSheets } from "./state/view";
import { open } from "./state/work";
import { restore, startAutosave } from "./storage/autosave";
import { linkedDocument, openDocument } from "./storage/documents";
import "./styles/index.css";

function followLink(): boolean {
  const linked = linkedDocument();
  if (!linked) return false;
  openDocument(linked);
  // From here on the work is the user's, and a reload must bring back their edits, not the link.
  if (!embedded) history.replaceState(null, "", location.href.split("#")[0]);
  return true;
}

async function start(root: HTMLElement): Promise<void> {
  await startEngine();
  applyAppearance();
  startReactions();
  runPlayer();
  animateSheets();
  if (!followLink() && (embedded || !restore())) open(EXAMPLES[0]?.text ?? "");
  addEventListener("hashchange", followLink);
  listenForShortcuts();
  if (!embedded) {
    startAutosave();
    listenForFiles();
    startWorker();
  }
  render(<App />, root);
}

const root = document.getElementById("app") ?? document.body;
const onCrash = (error: unknown): void => {
  if (isCrash(error)) showFault(root, "The solver stopped unexpectedly", error);
};
addEventListener("error", (event) => onCrash(event.error));
addEventListener("unhandledrejection", (event) => onCrash(event.reason));
start(root).catch((error: unknown) => showFault(root, "The solver could not start", error));
