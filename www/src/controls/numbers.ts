// Makes the editor explain its numbers: marks in the text, junctions in the gutter, and meanings on hover.
import { Annotation, type Extension, type Range, RangeSet } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  GutterMarker,
  gutter,
  hoverTooltip,
  type Tooltip,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { model, type Role, type Span, type TextNumber } from "../engine";
import { openings, problem } from "../state/work/work";

/** On a transaction after which the editor holds the very text that Rust has read. */
export const inStep = Annotation.define<true>();

const LOOKS: Record<Role["kind"], string> = {
  "junction-count": "as-count",
  "bird-box": "as-junction",
  "left-limit": "as-degrees",
  "right-limit": "as-degrees",
  "exit-count": "as-count",
  destination: "as-junction",
  minutes: "as-minutes",
  angle: "as-degrees",
};

function element(tag: string, className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent });
}

class JunctionMarker extends GutterMarker {
  junction: number;

  constructor(junction: number) {
    super();
    this.junction = junction;
  }

  override eq(other: JunctionMarker): boolean {
    return other.junction === this.junction;
  }

  override toDOM(): HTMLElement {
    return element("span", "junction-disc", String(this.junction));
  }
}

/** Each exit, from its first number to its third. */
function exitsAmong(numbers: TextNumber[]): (Span & { exit: number })[] {
  return numbers.flatMap(({ span, role }, index) =>
    role.kind === "destination"
      ? { from: span.from, to: (numbers[index + 2]?.span ?? span).to, exit: role.exit }
      : [],
  );
}

export function exitAt(place: number): number | undefined {
  return exitsAmong(model.numbers(place, place)).find(({ from, to }) => from <= place && place <= to)?.exit;
}

/** Covers only what is in view. While the text is being mended the old marks move with it, so nothing jumps. */
class Marks {
  inText: DecorationSet = Decoration.none;
  inGutter: RangeSet<GutterMarker> = RangeSet.empty;
  isInStep = false;
  opening = openings.peek();

  update({ view, changes, docChanged, viewportChanged, transactions }: ViewUpdate): void {
    const caughtUp = transactions.some((each) => each.annotation(inStep));
    this.isInStep = caughtUp || (this.isInStep && !docChanged);
    this.inText = this.inText.map(changes);
    this.inGutter = this.inGutter.map(changes);
    const isStale = problem.peek() !== undefined && this.opening === openings.peek();
    const error = problem.peek()?.span;
    // A unit drawn in the middle of the faulty number would garble it.
    if (error && this.isInStep)
      this.inText = this.inText.update({ filter: (from, to) => to < error.from || from > error.to });
    if (this.isInStep && !isStale && (caughtUp || viewportChanged)) this.ask(view);
  }

  ask({ visibleRanges, state: { doc } }: EditorView): void {
    // Two ranges can touch the same junction.
    const asked = visibleRanges.flatMap(({ from, to }) => model.numbers(from, to));
    const numbers = [...new Map(asked.map((number) => [number.span.from, number])).values()];
    const marks = exitsAmong(numbers).map(({ from, to }) =>
      Decoration.mark({ class: "as-exit" }).range(from, to),
    );
    const discs: Range<GutterMarker>[] = [];
    for (const { span, role } of numbers) {
      const hasOwnSign = /\D/.test(doc.sliceString(span.to - 1, span.to));
      if (!hasOwnSign) marks.push(Decoration.mark({ class: LOOKS[role.kind] }).range(span.from, span.to));
      const line = doc.lineAt(span.from).from;
      if (role.kind === "exit-count" && discs.at(-1)?.from !== line)
        discs.push(new JunctionMarker(role.junction).range(line));
    }
    this.inText = Decoration.set(marks, true);
    this.inGutter = RangeSet.of(discs);
    this.opening = openings.peek();
  }
}

const marks = ViewPlugin.fromClass(Marks, { decorations: ({ inText }) => inText });

function explain(_: EditorView, place: number): Tooltip | null {
  const meaning = model.meaning_at(place);
  if (!meaning) return null;
  const dom = element("p", "meaning", meaning.sentence);
  dom.role = "tooltip";
  return { pos: meaning.span.from, end: meaning.span.to, above: true, create: () => ({ dom }) };
}

export const explainedNumbers: Extension = [
  marks,
  gutter({ class: "junction-gutter", markers: (view) => view.plugin(marks)?.inGutter ?? RangeSet.empty }),
  hoverTooltip(explain, { hoverTime: 120, hideOnChange: true }),
];
