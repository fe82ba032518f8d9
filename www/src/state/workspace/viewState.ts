// How a workspace's map is being viewed. A saved document holds all of this.
import { batch, signal } from "@preact/signals";
import type { Aim, SavedCheck, SavedView, View } from "../../engine";

/** The names of the panels. Saved documents hold these names, so they must not change. */
export const PANELS = ["trip", "search", "compare", "chart", "lessons"] as const;
export type Panel = (typeof PANELS)[number];

/**
 * What the main picture shows: a view of the map, only layer 1 of the state graph ("first-sheet"), or both layers
 * ("states").
 */
export type Stage = View | "first-sheet" | "states";

/** The view as a saved document stores it. `step` is the tractor's position on the trip. */
export type StoredView = { view: SavedView | undefined; step: number | undefined };

export class ViewState {
  readonly panel = signal<Panel>("trip");
  /** The view that the user has chosen. If it is `undefined`, the page picks one that suits the map. */
  readonly stage = signal<Stage | undefined>();
  /** The camera aim that the user has chosen. If it is `undefined`, the page picks one. */
  readonly aim = signal<Aim | undefined>();
  /** The number of legs driven, plus the fraction of the current one. */
  readonly tripStep = signal(0);
  readonly searchStep = signal(0);
  /** What `biotrip check` found, and the text of the map that it applies to. */
  readonly check = signal<{ text: string; found: SavedCheck } | undefined>();

  /** Restores the view of a map that has just been opened. Without a stored view, everything but the panel is reset. */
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
