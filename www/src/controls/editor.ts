// The CodeMirror editor for the map input, and the code that keeps its text in sync with the map.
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
import { derived, problem, report, retype, shownMap, text, undoOrRedo } from "../state/work/work";
import { openText } from "../storage/documents";
import { differences } from "./differences";
import { exitAt, explainedNumbers, inSync } from "./numbers";

/** The longest insertion, in characters, that is applied as an ordinary change while the editor is off screen. */
const MAX_OFFSCREEN_INSERT = 4096;
/** The number of frames on which `reveal` scrolls, which gives the lines time to reach their final height. */
const SCROLL_FRAMES = 3;

/** Marks a transaction that copies the map's text into the editor, so that it is not mistaken for typing. */
const fromMap = Annotation.define<true>();
const setMarks = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((each) => each.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const highlightedJunction = computed(() =>
  hovered.value?.kind === "junction" ? hovered.value.junction : selected.value,
);
const highlightedSpan = derived(() =>
  highlightedJunction.value === undefined ? undefined : model.span_of(highlightedJunction.value),
);

let editor: EditorView | undefined;
/**
 * A copy of the editor's text. CodeMirror stores it in pieces, and joining a large text for each comparison is slow.
 */
let shown = "";

function onUpdate(update: ViewUpdate): void {
  if (!update.docChanged || update.transactions.some((each) => each.annotation(fromMap))) return;
  const typed = update.state.doc.toString();
  shown = typed;
  let [isWhole, inserted] = [false, ""];
  update.changes.iterChanges((from, to, start, end) => {
    isWhole = to - from >= text.peek().trim().length;
    inserted = typed.slice(start, end);
  });
  // Wait, because changing the map updates the editor, and CodeMirror forbids an update inside an update listener.
  queueMicrotask(() => {
    const wasOpened = isWhole && typed.length > 1 ? tryOpening(typed) : openIfWholeMap(inserted);
    if (!wasOpened) retype(typed, isWhole);
  });
}

const tryOpening = (pasted: string): boolean =>
  attempt("Cannot open what was pasted", () => openText(pasted));

/** Opens the pasted text if it is a whole map, which is never meant as part of another. Returns whether it did. */
function openIfWholeMap(pasted: string): boolean {
  if (!is_whole_map(pasted) || !tryOpening(pasted)) return false;
  tell("What you pasted replaced the map. Undo brings the old one back, and your own maps stay under Open.");
  return true;
}

/** Returns the highlights for the input's error and for the line of the hovered or selected junction. */
function highlightsFor(doc: Text): DecorationSet {
  const [error, lit] = [problem.value?.span, highlightedSpan.value];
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

/**
 * Copies the map's text and highlights into the editor. Only the differences are replaced, which keeps the cursor and
 * the scroll position. Everything goes in one dispatch, because each dispatch makes the browser lay out the page.
 */
function syncEditor(view: EditorView, isNewlyRead: boolean): void {
  let changes = differences(shown, text.value);
  shown = text.value;
  // While off screen, CodeMirror would render every line of a change, which takes a minute for a city. Start from a new
  // state instead.
  if (!view.inView && changes.some(({ insert }) => insert.length > MAX_OFFSCREEN_INSERT)) {
    view.setState(EditorState.create({ doc: shown, extensions }));
    changes = [];
  }
  const retyped = view.state.update({ changes, annotations: fromMap.of(true) });
  const annotations = isNewlyRead ? inSync.of(true) : [];
  view.dispatch([
    retyped,
    retyped.state.update({ effects: setMarks.of(highlightsFor(retyped.newDoc)), annotations }),
  ]);
}

/** Scrolls the editor to `position`. CodeMirror's `scrollIntoView` is not used, as it would scroll the page too. */
function scrollTo(view: EditorView, position: number): void {
  const { top, bottom } = view.lineBlockAt(Math.min(position, view.state.doc.length));
  const scroller = view.scrollDOM;
  if (top < scroller.scrollTop || bottom > scroller.scrollTop + scroller.clientHeight)
    scroller.scrollTop = top - scroller.clientHeight / 3;
}

/**
 * Scrolls to `position` once the map has been painted, and again on the next few frames, because lines grow when their
 * numbers are decorated. Returns a function that cancels the scrolling.
 */
function reveal(view: EditorView, position: number): () => void {
  let triesLeft = SCROLL_FRAMES;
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

function highlightUnderPointer(event: MouseEvent, view: EditorView): void {
  const height = event.clientY - view.documentTop;
  const line = view.lineBlockAtHeight(height);
  const isOnExit = event.target instanceof Element && event.target.closest(".as-exit");
  const exit = isOnExit ? exitAt(view.posAtCoords(event, false)) : undefined;
  const junction =
    height <= line.bottom ? model.junction_on_line(view.state.doc.lineAt(line.from).number) : undefined;
  if (exit !== undefined) hover({ kind: "exit", exit });
  else hover(junction === undefined ? undefined : { kind: "junction", junction });
}

function highlightUnderCaret(view: EditorView): void {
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
    mousemove: highlightUnderPointer,
    mouseleave: (_, view) => highlightUnderCaret(view),
    keyup: (_, view) => highlightUnderCaret(view),
    blur: unhover,
    // Undo from the Edit menu or from a phone's gesture arrives as this event, and not as a key press.
    beforeinput: ({ inputType }) => {
      if (inputType.startsWith("history")) undoOrRedo(inputType === "historyUndo" ? "undo" : "redo");
      return inputType.startsWith("history");
    },
  }),
];

/** Creates the editor inside `parent`. Returns a function that destroys it. */
export function mountEditor(parent: HTMLElement): () => void {
  shown = "";
  const view = new EditorView({ parent, extensions });
  editor = view;
  let lastReport: Report | undefined;
  const stops = [
    effect(() => {
      // A new report means that Rust has read this text without crashing, so the editor may ask about its numbers.
      syncEditor(view, report.value !== lastReport);
      lastReport = report.value;
    }),
    effect(() => {
      const span = highlightedSpan.value;
      if (!span || parent.matches(":hover, :focus-within")) return undefined;
      return reveal(view, span.from);
    }),
    effect(() => {
      // Reading this signal makes the effect run again whenever another map is opened.
      shownMap.value;
      return reveal(view, problem.peek()?.span.from ?? 0);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}
