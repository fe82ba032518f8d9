// The table of contents of the built-in lessons.
import type { JSX } from "preact";
import { builtInLessons, start, startPractice, story } from "../../state/activity/lesson";

function Item({ mark, title, open }: { mark: string; title: string; open: () => void }): JSX.Element {
  return (
    <li>
      <button type="button" class="item" onClick={open}>
        <span class="number">{mark}</span> <span>{title}</span>
      </button>
    </li>
  );
}

export function Contents(): JSX.Element {
  return (
    <>
      <p class="soft">
        These lessons assume that you know Dijkstra's algorithm. Your own map comes back when you leave.
      </p>
      {builtInLessons.value.map((each) => (
        <section key={each.source}>
          <h2>{each.lesson.title}</h2>
          <ol aria-label={each.lesson.title}>
            {each.lesson.chapters.map(({ title, first_page }, index) => (
              <Item
                key={first_page}
                mark={String(index + 1)}
                title={title}
                open={() => start(each, first_page)}
              />
            ))}
            {each === story.value && <Item mark="∞" title="Practice" open={startPractice} />}
          </ol>
        </section>
      ))}
    </>
  );
}
