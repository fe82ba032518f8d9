import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { IconButton } from "../controls/IconButton";
import { type CodeLine, duration, type SearchStep } from "../engine";
import { LineSample } from "../map/Legend";
import { position, search, seek, stepBy } from "../state/player";
import { hover, unhover } from "../state/pointer";
import { StateGraph } from "./StateGraph";

const CODE: [line: CodeLine | undefined, depth: number, text: string][] = [
  ["start", 0, "queue each road from junction 1"],
  [undefined, 0, "while the queue is not empty:"],
  ["take", 1, "settle the earliest arrival"],
  ["home", 1, "if home from the box: done"],
  [undefined, 1, "for each exit there:"],
  ["refuse", 2, "if too sharp: refuse it"],
  ["skip", 2, "if queued before: skip it"],
  ["queue", 2, "else: queue it"],
  ["impossible", 0, "impossible"],
];

const showsGraph = signal(false);

function Steps({
  step: { last, box_reached, line, queue, queued, sentence },
}: {
  step: SearchStep;
}): JSX.Element {
  return (
    <>
      <div class="heading">
        <h2>
          Step {position.value.toLocaleString("en")} of {last.toLocaleString("en")}
        </h2>
        <div class="row stacked-only">
          <IconButton icon="back" label="Previous step" onClick={() => stepBy(-1)} />
          <IconButton icon="forward" label="Next step" onClick={() => stepBy(1)} />
        </div>
      </div>
      <p class="stacked-only sentence">{sentence}</p>
      <div class="row">
        <button type="button" onClick={() => seek(0)}>
          Start
        </button>
        <button type="button" disabled={box_reached === undefined} onClick={() => seek(box_reached ?? 0)}>
          Box first reached
        </button>
        <button type="button" onClick={() => seek(last)}>
          Done
        </button>
      </div>
      <ol class="code" aria-label="Pseudocode">
        {CODE.map(([name, depth, text]) => (
          <li key={text} aria-current={name === line} style={{ paddingLeft: `${0.5 + depth}em` }}>
            {text}
          </li>
        ))}
      </ol>
      <div class="heading">
        <h3>Queue, earliest first</h3>
        <small>{queued.toLocaleString("en")} waiting</small>
      </div>
      <ol class="queue" aria-label="Queue">
        {queue.map(({ exit, road, minutes, homeward, is_new }) => (
          <li
            key={`${exit} ${homeward}`}
            aria-current={is_new}
            onPointerEnter={() => hover({ kind: "exit", exit })}
            onPointerLeave={unhover}
          >
            <LineSample line={homeward ? "back" : "out"} />
            <span>
              {road} {homeward && <small>after the box</small>}
            </span>
            <b>{duration(minutes)}</b>
          </li>
        ))}
      </ol>
    </>
  );
}

export function SearchPanel(): JSX.Element {
  return (
    <>
      <div class="segments">
        <button type="button" aria-pressed={!showsGraph.value} onClick={() => (showsGraph.value = false)}>
          Step by step
        </button>
        <button type="button" aria-pressed={showsGraph.value} onClick={() => (showsGraph.value = true)}>
          State graph
        </button>
      </div>
      {showsGraph.value ? <StateGraph /> : search.value && <Steps step={search.value} />}
    </>
  );
}
