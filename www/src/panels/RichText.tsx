// Renders a `Wording`, the rich text that comes from Rust.
import type { JSX } from "preact";
import type { Piece, Wording } from "../engine";

/** The number of `tint-N` classes in lessons.css. Later tints reuse the colours. */
const TINT_COUNT = 5;

/** A highlighted number. It has the same tint in a lesson's text and in the input that it comes from. */
export function Tinted({ text, tint }: { text: string | number; tint: number }): JSX.Element {
  return <mark class={`tint-${tint % TINT_COUNT}`}>{text}</mark>;
}

function splitAt(text: Wording, separator: Piece["kind"]): Wording[] {
  const parts: Wording[] = [[]];
  for (const piece of text) {
    if (piece.kind === separator) parts.push([]);
    else parts.at(-1)?.push(piece);
  }
  return parts;
}

function renderPiece(piece: Piece): JSX.Element | string {
  switch (piece.kind) {
    case "words":
      return piece.text;
    case "junction":
      return (
        <span class="junction-disc" role="img" aria-label={`junction ${piece.number}`}>
          {piece.number}
        </span>
      );
    case "bold":
      return piece.tint === undefined ? <b>{piece.text}</b> : <Tinted text={piece.text} tint={piece.tint} />;
    case "clause-break":
    case "paragraph-break":
      return " ";
  }
}

/** Rich text inside a line. Junctions are drawn as discs, as on the map, and lines prefer to break between clauses. */
export function RichText({ text }: { text: Wording }): JSX.Element {
  return (
    <span>
      {splitAt(text, "clause-break").map((clause, index) => [
        index > 0 && " ",
        <span key={index} class="clause">
          {clause.map(renderPiece)}
        </span>,
      ])}
    </span>
  );
}

/** Rich text as paragraphs. Empty text renders nothing. */
export function Paragraphs({ text }: { text: Wording }): JSX.Element | null {
  if (text.length === 0) return null;
  return (
    <>
      {splitAt(text, "paragraph-break").map((paragraph, index) => (
        <p key={index}>
          <RichText text={paragraph} />
        </p>
      ))}
    </>
  );
}
