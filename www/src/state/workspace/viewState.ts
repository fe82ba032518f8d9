// How a workspace's map is being viewed. A saved document holds all of this.
import { batch, signal } from "@preact/signals";
import type { Aim, SavedCheck, SavedView, View } from "../../engine";

/** Saved documents hold these names. */
export const PANELS = ["trip", "search", "compare", "chart", "lessons"] as const;
export type Panel = (typeof PANELS)[number];

/** The state graph has two layers; a lesson may show only the first. */
export type Stage = View | "first-sheet" | "states";

/** The view in a saved document's terms. `step` is the tractor's place on the trip. */
export type StoredView = { view: SavedView | undefined; step: number | undefined };

export class ViewState {
  readonly panel = signal<Panel>("trip");
  /** The user's choices. Without them, the page picks what suits the map. */
  readonly stage = signal<Stage | undefined>();
  readonly aim = signal<Aim | undefined>();
  /** The number of legs driven, plus the fraction of the current one. */
  readonly tripStep = signal(0);
  readonly searchStep = signal(0);
  /** What `biotrip check` found, and the text of the map that it applies to. */
  readonly check = signal<{ text: string; found: SavedCheck } | undefined>();

  /** Takes the view of a map that has just been opened. Without a stored view, only the panel stays as it is. */
  restore(text: string, stored?: StoredView): void {
    const view = stored?.view;
    batch(() => {
      if (stored) this.panel.value = PANELS.find((name) => name === view?.panel) ?? "trip";
      this.stage.value = view?.states ? "states" : (view?.kind ?? undefined);
      this.aim.value = view?.camera ? { kind: "free", camera: view.camera } : undefined;
      this.tripStep.value = Math.max(stored?.step ?? 0, 0);
      this.searchStep.value = view?.search_step ?? 0;
      this.check.value = view?.check ? { text, found: view.check } : undefined;
    });
  }

  checkOf(text: string): SavedCheck | undefined {
    return this.check.value?.text === text ? this.check.value.found : undefined;
  }

  stored(text: string): { view: SavedView; step: number } {
    const [aim, stage] = [this.aim.value, this.stage.value];
    const view = {
      kind: stage === "map" || stage === "route" ? stage : undefined,
      states: stage === "first-sheet" || stage === "states",
      panel: this.panel.value,
      camera: aim?.kind === "free" ? aim.camera : undefined,
      search_step: Math.floor(this.searchStep.value),
      check: this.checkOf(text),
    };
    return { view, step: this.tripStep.value };
  }
}
