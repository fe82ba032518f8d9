// Shows a lesson page's program or cards in place of the map.
import type { JSX } from "preact";
import { copyOrSave } from "../../exports/clipboard";
import { asking, page, shownByLesson } from "../../state/activity/lesson";

export function Board(): JSX.Element | null {
  if (!shownByLesson.value || !page.value) return null;
  const { code, cards } = page.value;
  // A program stays hidden until the student asks to see it.
  if (code ? asking.value : cards.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it
    <section class="board" tabIndex={0} aria-label={page.value.title}>
      {code ? (
        <>
          <button type="button" onClick={() => copyOrSave("biotrip-program.txt", code, "The program")}>
            Copy
          </button>
          <pre>{code}</pre>
        </>
      ) : (
        <dl>
          {cards.map(([heading, line]) => (
            <div key={heading}>
              <dt>{heading}</dt>
              <dd>{line}</dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}
