// An editor extension that explains the numbers in the map input. It styles each number by its role, shows junction
// numbers in the gutter, and gives a number's meaning in a tooltip.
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
import { problem, shownMap } from "../state/work/work";

/** Marks a transaction after which the editor's text is exactly the text that Rust last read. */
export const inSync = Annotation.define<true>();

const CLASS_OF_ROLE: Record<Role["kind"], string> = {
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

/** Returns the span of each exit in the text. An exit is three numbers: destination, time and angle. */
function exitsAmong(numbers: TextNumber[]): (Span & { exit: number })[] {
  return numbers.flatMap(({ span, role }, index) =>
    role.kind === "destination"
      ? { from: span.from, to: (numbers[index + 2]?.span ?? span).to, exit: role.exit }
      : [],
  );
}

export function exitAt(offset: number): number | undefined {
  return exitsAmong(model.numbers(offset, offset)).find(({ from, to }) => from <= offset && offset <= to)
    ?.exit;
}

/**
 * The decorations for the visible part of the text. While the text is invalid, the old decorations move along with the
 * edits, so that the lines do not jump.
 */
class Marks {
  inText: DecorationSet = Decoration.none;
  inGutter: RangeSet<GutterMarker> = RangeSet.empty;
  isInSync = false;
  markedMap = shownMap.peek();

  update({ view, changes, docChanged, viewportChanged, transactions }: ViewUpdate): void {
    const caughtUp = transactions.some((each) => each.annotation(inSync));
    this.isInSync = caughtUp || (this.isInSync && !docChanged);
    this.inText = this.inText.map(changes);
    this.inGutter = this.inGutter.map(changes);
    const keepsOldMarks = problem.peek() !== undefined && this.markedMap === shownMap.peek();
    const error = problem.peek()?.span;
    // Remove the decorations that touch the error, or a unit such as "min" would appear inside the number.
    if (error && this.isInSync)
      this.inText = this.inText.update({ filter: (from, to) => to < error.from || from > error.to });
    if (this.isInSync && !keepsOldMarks && (caughtUp || viewportChanged)) this.rebuild(view);
  }

  rebuild({ visibleRanges, state: { doc } }: EditorView): void {
    // Two visible ranges can overlap the same junction and return its numbers twice, so remove duplicates.
    const asked = visibleRanges.flatMap(({ from, to }) => model.numbers(from, to));
    const numbers = [...new Map(asked.map((number) => [number.span.from, number])).values()];
    const marks = exitsAmong(numbers).map(({ from, to }) =>
      Decoration.mark({ class: "as-exit" }).range(from, to),
    );
    const discs: Range<GutterMarker>[] = [];
    for (const { span, role } of numbers) {
      const hasOwnUnit = /\D/.test(doc.sliceString(span.to - 1, span.to));
      if (!hasOwnUnit)
        marks.push(Decoration.mark({ class: CLASS_OF_ROLE[role.kind] }).range(span.from, span.to));
      const line = doc.lineAt(span.from).from;
      if (role.kind === "exit-count" && discs.at(-1)?.from !== line)
        discs.push(new JunctionMarker(role.junction).range(line));
    }
    this.inText = Decoration.set(marks, true);
    this.inGutter = RangeSet.of(discs);
    this.markedMap = shownMap.peek();
  }
}

const marks = ViewPlugin.fromClass(Marks, { decorations: ({ inText }) => inText });

function explain(_: EditorView, offset: number): Tooltip | null {
  const meaning = model.meaning_at(offset);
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
