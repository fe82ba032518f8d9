// The open workspaces, and which of them is on the screen. The user's own workspace is always open. A lesson or a test
// opens a temporary workspace in front of it, so that it cannot change the user's map, history or view.
import { batch, computed, signal } from "@preact/signals";
import { selectModel } from "../../engine";
import type { Panel } from "./viewState";
import { Workspace } from "./workspace";

/** The lesson or the test that a temporary workspace is for. */
export type Owner = {
  name: "lesson" | "test";
  /** The panel that brings the workspace to the front when it is chosen. */
  panel: Panel;
  /** Called when the workspace closes, for whatever reason. */
  onClose: () => void;
};

type Temporary = { workspace: Workspace; owner: Owner };

export const userWorkspace = new Workspace();

/** The temporary workspaces, from back to front. */
const temporaries = signal<Temporary[]>([]);

/** The workspace on the screen. */
export const workspace = computed(() => temporaries.value.at(-1)?.workspace ?? userWorkspace);
/** The owner of the workspace on the screen, or `undefined` if that is the user's own workspace. */
export const owner = computed(() => temporaries.value.at(-1)?.owner);

function arrange(next: Temporary[]): void {
  const closed = temporaries.value.filter((each) => !next.includes(each));
  batch(() => {
    workspace.value.dropTrial();
    temporaries.value = next;
    selectModel(workspace.value.model);
    for (const each of closed) {
      each.owner.onClose();
      each.workspace.free();
    }
  });
}

export function openWorkspace(newOwner: Owner): Workspace {
  const opened = new Workspace();
  opened.view.panel.value = newOwner.panel;
  arrange([...temporaries.value, { workspace: opened, owner: newOwner }]);
  return opened;
}

export function closeWorkspace(closed: Workspace | undefined): void {
  arrange(temporaries.value.filter((each) => each.workspace !== closed));
}

/** Ends the lesson and the test, if they are open. */
export function returnToUserWorkspace(): void {
  arrange([]);
}

/** Brings the workspace that belongs to this panel to the front, if there is one. */
export function showWorkspaceOf(panel: Panel): void {
  const wanted = temporaries.value.find((each) => each.owner.panel === panel);
  if (wanted) arrange([...temporaries.value.filter((each) => each !== wanted), wanted]);
}
