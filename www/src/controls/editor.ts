// CodeMirror, kept in step with the work.
import { standardKeymap } from "@codemirror/commands";
import {
  Annotation,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import { computed, effect } from "@preact/signals";
import { afterFrame } from "../afterFrame";
import { is_whole_map, model, type Report } from "../engine";
import { attempt, tell } from "../state/frame/notice";
import { hover, hovered, unhover } from "../state/stage/pointer";
import { selected } from "../state/stage/selection";
import { derived, openings, problem, report, retype, text, timeTravel } from "../state/work/work";
import { openText } from "../storage/documents";
import { differences } from "./differences";
import { exitAt, explainedNumbers, inStep } from "./numbers";

const LONGEST_UNSEEN = 4096;

const fromWork = Annotation.define<true>();
const setMarks = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((each) => each.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const litJunction = computed(() =>
  hovered.value?.kind === "junction" ? hovered.value.junction : selected.value,
);
const litSpan = derived(() =>
  litJunction.value === undefined ? undefined : model.span_of(litJunction.value),
);

let editor: EditorView | undefined;
/** The editor's text, kept so that a large one is not joined up again for every comparison. */
let shown = "";

function onUpdate(update: ViewUpdate): void {
  if (!update.docChanged || update.transactions.some((each) => each.annotation(fromWork))) return;
  const typed = update.state.doc.toString();
  shown = typed;
  let [isWhole, inserted] = [false, ""];
  update.changes.iterChanges((from, to, start, end) => {
    isWhole = to - from >= text.peek().trim().length;
    inserted = typed.slice(start, end);
  });
  // CodeMirror cannot take the changes that follow while it is still reporting this one.
  queueMicrotask(() => {
    const wasOpened = isWhole && typed.length > 1 ? tryOpening(typed) : replaceByMap(inserted);
    if (!wasOpened) retype(typed, isWhole);
  });
}

const tryOpening = (pasted: string): boolean =>
  attempt("Cannot open what was pasted", () => openText(pasted));

/** A whole map is never meant as part of another. Returns whether this was one. */
function replaceByMap(pasted: string): boolean {
  if (!is_whole_map(pasted) || !tryOpening(pasted)) return false;
  tell("What you pasted replaced the map. Undo brings the old one back, and your own maps stay under Open.");
  return true;
}

function marksOn(doc: Text): DecorationSet {
  const [error, lit] = [problem.value?.span, litSpan.value];
  const line = (at: number, name: string) =>
    Decoration.line({ class: name }).range(doc.lineAt(Math.min(at, doc.length)).from);
  const ranges = lit ? [line(lit.from, "lit-line")] : [];
  if (error && error.from < error.to && error.to <= doc.length) {
    ranges.push(
      line(error.from, "error-line"),
      Decoration.mark({ class: "error-span" }).range(error.from, error.to),
    );
  }
  return Decoration.set(ranges, true);
}

/** Replaces only what differs, which keeps the cursor and the scroll position. Each update lays the page out, so this
 * is only one. */
function showWork(view: EditorView, isNewlyRead: boolean): void {
  let changes = differences(shown, text.value);
  shown = text.value;
  // Out of view, CodeMirror would draw every line of the change, which for a city takes a minute.
  if (!view.inView && changes.some(({ insert }) => insert.length > LONGEST_UNSEEN)) {
    view.setState(EditorState.create({ doc: shown, extensions }));
    changes = [];
  }
  const retyped = view.state.update({ changes, annotations: fromWork.of(true) });
  const annotations = isNewlyRead ? inStep.of(true) : [];
  view.dispatch([
    retyped,
    retyped.state.update({ effects: setMarks.of(marksOn(retyped.newDoc)), annotations }),
  ]);
}

/** Scrolls the editor alone. CodeMirror's own scrolling would move the page too. */
function scrollTo(view: EditorView, position: number): void {
  const { top, bottom } = view.lineBlockAt(Math.min(position, view.state.doc.length));
  const scroller = view.scrollDOM;
  if (top < scroller.scrollTop || bottom > scroller.scrollTop + scroller.clientHeight)
    scroller.scrollTop = top - scroller.clientHeight / 3;
}

/** Waits for the map's picture, and takes a few tries, since lines grow as their numbers are marked. Returns a function
 * that stops it. */
function reveal(view: EditorView, position: number): () => void {
  let triesLeft = 3;
  const step = (): void => {
    scrollTo(view, position);
    if (--triesLeft > 0) stop = afterFrame(step);
  };
  let stop = afterFrame(step);
  return () => stop();
}

export function goToProblem(): void {
  const anchor = problem.value?.span.from;
  if (anchor !== undefined) editor?.dispatch({ selection: { anchor }, scrollIntoView: true });
  editor?.focus();
}

function lightUnderPointer(event: MouseEvent, view: EditorView): void {
  const height = event.clientY - view.documentTop;
  const line = view.lineBlockAtHeight(height);
  const isOnExit = event.target instanceof Element && event.target.closest(".as-exit");
  const exit = isOnExit ? exitAt(view.posAtCoords(event, false)) : undefined;
  const junction =
    height <= line.bottom ? model.junction_on_line(view.state.doc.lineAt(line.from).number) : undefined;
  if (exit !== undefined) hover({ kind: "exit", exit });
  else hover(junction === undefined ? undefined : { kind: "junction", junction });
}

function lightUnderCaret(view: EditorView): void {
  const exit = view.hasFocus ? exitAt(view.state.selection.main.head) : undefined;
  hover(exit === undefined ? undefined : { kind: "exit", exit });
}

const extensions: Extension = [
  lineNumbers(),
  EditorView.lineWrapping,
  placeholder("Paste a map here"),
  keymap.of(standardKeymap),
  marks,
  explainedNumbers,
  EditorView.contentAttributes.of({ "aria-label": "Map input", tabindex: "0" }),
  EditorView.updateListener.of(onUpdate),
  EditorView.domEventHandlers({
    mousemove: lightUnderPointer,
    mouseleave: (_, view) => lightUnderCaret(view),
    keyup: (_, view) => lightUnderCaret(view),
    blur: unhover,
    // The Edit menu and a phone's undo gesture come this way, not as keys.
    beforeinput: ({ inputType }) => {
      if (inputType.startsWith("history")) timeTravel(inputType === "historyUndo" ? "undo" : "redo");
      return inputType.startsWith("history");
    },
  }),
];

/** Returns a function that takes the editor down. */
export function mountEditor(parent: HTMLElement): () => void {
  shown = "";
  const view = new EditorView({ parent, extensions });
  editor = view;
  let lastReport: Report | undefined;
  const stops = [
    effect(() => {
      // The report changes only once Rust has read the text, and survived it.
      showWork(view, report.value !== lastReport);
      lastReport = report.value;
    }),
    effect(() => {
      const span = litSpan.value;
      if (!span || parent.matches(":hover, :focus-within")) return undefined;
      return reveal(view, span.from);
    }),
    effect(() => {
      openings.value;
      return reveal(view, problem.peek()?.span.from ?? 0);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}
