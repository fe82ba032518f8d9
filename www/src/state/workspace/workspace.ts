// A workspace owns one map, its undo history and its view. Rust holds the map, and the signals here mirror it.
import { batch, signal } from "@preact/signals";
import { type Edit, PageModelHandle, type Report } from "../../engine";
import { History } from "./history";
import { type EntryId, isSameContent, type MapContent, type Snapshot } from "./snapshot";
import { type StoredView, ViewState } from "./viewState";

let lastEntryId: EntryId = 0;

export class Workspace {
  /** It is set before Rust reads it, so that the fault screen can offer it if Rust then crashes. */
  readonly text = signal("");
  readonly report = signal<Report>({ revision: 0, problem: undefined, summary: undefined });
  /** The map as Rust last read it. There is none until the first map is opened. */
  readonly snapshot = signal<Snapshot | undefined>();
  /** Counts the maps that have been opened here. */
  readonly openings = signal(0);
  readonly history = new History();
  readonly view = new ViewState();

  private handle: PageModelHandle | undefined;
  private entryId: EntryId = 0;
  private survey: string | undefined;
  /** While a drag is trying out edits: the map before the drag, and what to call if the drag is cut short. */
  private trial: { before: Snapshot | undefined; dropped: () => void } | undefined;

  /** It is made on first use, because the user's workspace exists before the wasm module has started. */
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
    // The editor knows only one kind of line end.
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

  /** Takes the editor's text. If it `replacesAll` of the old text, the user has begun another map. */
  retype(text: string, replacesAll: boolean): void {
    if (replacesAll) this.history.endGroup();
    this.change(() => {
      if (replacesAll) this.entryId = ++lastEntryId;
      this.text.value = text;
      this.model.retype(text);
    }, "typing");
  }

  /** Throws if Rust does not allow the edit. */
  edit(wanted: Edit, group?: string): void {
    this.change(() => this.applyEdit(wanted), group);
  }

  /** Gives up the positions that the user has fixed. */
  layOutAgain(): void {
    this.change(() => {
      this.takeSurvey(undefined);
      this.model.open(this.text.peek(), undefined);
    });
  }

  /** In the middle of a drag, this takes back the drag and nothing more. */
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

  /** Takes back the edits of the open group, and leaves no step to undo or redo. */
  cancelGroup(): void {
    batch(() => {
      const before = this.history.dropGroup();
      if (before) this.restore(before);
    });
  }

  /** A trial is not part of the history until it is kept. Any other change to the map drops it. */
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

  /** Makes one undo step of all the edits that were tried. */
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

  /** Mirrors what Rust holds now. `staysInPlace` says that the drawing has not moved, even if its shape has changed. */
  refresh(staysInPlace = false): void {
    if (!this.model.has_survey()) this.survey = undefined;
    const [before, report] = [this.report.peek().summary, this.model.report()];
    const isLaidOutAgain =
      report.summary?.shape_revision !== before?.shape_revision && !report.summary?.pinned;
    batch(() => {
      const { entryId, survey } = this;
      this.snapshot.value = { entryId, text: this.text.peek(), positions: this.model.positions(), survey };
      this.report.value = report;
      // A camera that was aimed at the old layout may see nothing of the new one.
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

  /** The junction that the biostation has been dragged to. The text does not say so until the drag ends. */
  private draggedBiostation(): number | undefined {
    const junction = this.report.peek().summary?.biostation;
    return junction === 1 ? undefined : junction;
  }
}
