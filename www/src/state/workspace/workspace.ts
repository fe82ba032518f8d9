// A workspace owns one map, its undo history and its view. Rust holds the map, and the signals here mirror it.
import { batch, signal } from "@preact/signals";
import { type Edit, PageModelHandle, type Report } from "../../engine";
import { History } from "./history";
import { type EntryId, isSameContent, type MapContent, type Snapshot } from "./snapshot";
import { type StoredView, ViewState } from "./viewState";

let lastEntryId: EntryId = 0;

export class Workspace {
  /** The map's text. It is set before Rust reads it, so that the error screen can still offer it if Rust crashes. */
  readonly text = signal("");
  readonly report = signal<Report>({ revision: 0, problem: undefined, summary: undefined });
  /** The map as Rust last read it, or `undefined` until the first map is opened. */
  readonly snapshot = signal<Snapshot | undefined>();
  /** The number of maps that have been opened in this workspace. */
  readonly openings = signal(0);
  readonly history = new History();
  readonly view = new ViewState();

  private handle: PageModelHandle | undefined;
  private entryId: EntryId = 0;
  private survey: string | undefined;
  /**
   * The trial in progress, which holds the provisional edits of a drag. `before` is the map before the drag, and
   * `dropped` is called if the drag is cancelled.
   */
  private trial: { before: Snapshot | undefined; dropped: () => void } | undefined;

  /**
   * The Rust page model. It is created on first use, because the user's workspace exists before the wasm module starts.
   */
  get model(): PageModelHandle {
    this.handle ??= new PageModelHandle();
    return this.handle;
  }

  /** Frees the wasm memory. The workspace cannot be used afterwards. */
  free(): void {
    this.handle?.free();
  }

  /** Replaces the map with another one, which gets its own entry. Undo goes back to the previous map. */
  open({ text, positions, survey }: MapContent, stored?: StoredView): void {
    // The editor uses only "\n" as its line ending.
    const normalized = text.replace(/\r\n?/g, "\n");
    batch(() => {
      this.change(() => {
        this.takeSurvey(survey);
        this.entryId = ++lastEntryId;
        this.text.value = normalized;
        this.model.open(normalized, positions);
      });
      this.view.restore(normalized, stored);
      this.openings.value++;
    });
  }

  /** Sets the text from the editor. If it `replacesAll` of the old text, it counts as a new map. */
  retype(text: string, replacesAll: boolean): void {
    if (replacesAll) this.history.endGroup();
    this.change(() => {
      if (replacesAll) this.entryId = ++lastEntryId;
      this.text.value = text;
      this.model.retype(text);
    }, "typing");
  }

  /** Applies an edit. Throws if Rust rejects it. */
  edit(wanted: Edit, group?: string): void {
    this.change(() => this.applyEdit(wanted), group);
  }

  /** Discards the positions that the user has fixed, and lays the map out automatically. */
  layOutAgain(): void {
    this.change(() => {
      this.takeSurvey(undefined);
      this.model.open(this.text.peek(), undefined);
    });
  }

  /** Undoes or redoes one step. During a drag, this only cancels the drag. */
  moveInHistory(direction: "undo" | "redo"): void {
    batch(() => {
      const current = this.snapshot.peek();
      const restored = !this.trial && current && this.history.move(direction, current);
      this.dropTrial();
      if (!restored) return;
      this.model.begin_gesture();
      this.restore(restored);
    });
  }

  /** Reverts the edits of the open group, and leaves no step to undo or redo. */
  cancelGroup(): void {
    batch(() => {
      const before = this.history.dropGroup();
      if (before) this.restore(before);
    });
  }

  /**
   * Starts a trial: a series of provisional edits that enter the history only if `keepTrial` is called. Any other
   * change to the map cancels the trial.
   */
  beginTrial(dropped: () => void): void {
    this.dropTrial();
    this.model.begin_gesture();
    this.trial = { before: this.snapshot.peek(), dropped };
  }

  tryEdit(wanted: Edit): void {
    if (!this.trial) return;
    batch(() => {
      this.applyEdit(wanted);
      this.refresh();
    });
  }

  /** Ends the trial, and records all its edits as one undo step. */
  keepTrial(): void {
    const junction = this.draggedBiostation();
    try {
      if (junction) this.tryEdit({ kind: "biostation", junction });
    } finally {
      this.recordIfChanged(this.trial?.before);
      this.trial = undefined;
    }
  }

  dropTrial(): void {
    if (!this.trial) return;
    const { before, dropped } = this.trial;
    this.trial = undefined;
    batch(() => {
      if (before && (this.differsFrom(before) || this.draggedBiostation())) this.restore(before);
      dropped();
    });
  }

  /**
   * Updates the signals from Rust. `staysInPlace` means that the drawing has not moved, even if its shape has changed.
   */
  refresh(staysInPlace = false): void {
    if (!this.model.has_survey()) this.survey = undefined;
    const [before, report] = [this.report.peek().summary, this.model.report()];
    const isLaidOutAgain =
      report.summary?.shape_revision !== before?.shape_revision && !report.summary?.pinned;
    batch(() => {
      const { entryId, survey } = this;
      this.snapshot.value = { entryId, text: this.text.peek(), positions: this.model.positions(), survey };
      this.report.value = report;
      // Reset the camera, because its old position may show nothing of the new layout.
      if (isLaidOutAgain && !staysInPlace && this.view.aim.peek()?.kind === "free")
        this.view.aim.value = undefined;
    });
  }

  private change(apply: () => void, group?: string): void {
    batch(() => {
      this.dropTrial();
      const before = this.snapshot.peek();
      if (!this.history.continues(group)) this.model.begin_gesture();
      apply();
      this.refresh();
      this.recordIfChanged(before, group);
    });
  }

  private restore(earlier: Snapshot): void {
    this.takeSurvey(earlier.survey);
    this.entryId = earlier.entryId;
    this.text.value = earlier.text;
    this.refresh(this.model.restore(new TextEncoder().encode(earlier.text), earlier.positions));
  }

  private applyEdit(wanted: Edit): void {
    this.model.edit(wanted);
    this.text.value = this.model.text();
  }

  private takeSurvey(wanted: string | undefined): void {
    if (wanted !== this.survey) this.model.set_survey(wanted);
    this.survey = wanted;
  }

  private differsFrom(before: Snapshot): boolean {
    return !isSameContent(before, this.snapshot.peek() ?? before);
  }

  private recordIfChanged(before: Snapshot | undefined, group?: string): void {
    if (before && this.differsFrom(before)) this.history.record(before, group);
  }

  /** Returns the junction that the biostation is being dragged to. The text is not updated until the drag ends. */
  private draggedBiostation(): number | undefined {
    const junction = this.report.peek().summary?.biostation;
    return junction === 1 ? undefined : junction;
  }
}
