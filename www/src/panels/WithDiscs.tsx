import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

function Clause({ text }: { text: string }): JSX.Element {
  return (
    <span class="clause">
      {text.split(/junction (\d+)/).map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <span key={index} class="junction-disc" role="img" aria-label={`junction ${part}`}>
            {part}
          </span>
        ),
      )}
    </span>
  );
}

/** A phrase in which each "junction 3" is drawn as on the map, in a disc. Lines break between its clauses. */
export function WithDiscs({ text }: { text: string }): JSX.Element {
  // A long trip's list is drawn again for every leg that plays.
  return useMemo(() => {
    const clauses = text.split(/(?<=[,;]) /);
    return (
      <span>{clauses.map((clause, index) => [index > 0 && " ", <Clause key={index} text={clause} />])}</span>
    );
  }, [text]);
}
