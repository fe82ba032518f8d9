// The pop-up that opens when a road is clicked, to make the road two-way, one-way or closed.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { focusMap } from "../shell/keyboard/focus";
import { magnification } from "../state/frame/appearance";
import { moving } from "../state/stage/camera";
import type { Pixel } from "../state/stage/pointer";
import { directionsOf, type Road, roadOf } from "../state/work/signs";
import { report } from "../state/work/work";

type Choosing = { road: Road; at: Pixel; revision: number };

/** The pixels between the click and the pop-up, so that the second click of a double click misses its buttons. */
const GAP = 18;
/** The pixels that are kept free between the pop-up and the sides of the map. */
const MARGIN = 4;

const choosing = signal<Choosing | undefined>();

export function chooseDirections(exit: number, at: Pixel): void {
  const clicked = roadOf(exit);
  // Always use the road's lower-numbered exit, so that the choices keep their order wherever the road is clicked.
  const road = clicked && clicked.twin < exit ? roadOf(clicked.twin) : clicked;
  choosing.value = road && { road, at, revision: report.value.revision };
}

function closeRoadChooser(): void {
  choosing.value = undefined;
}

function leave(): void {
  closeRoadChooser();
  focusMap();
}

function listenForLeaving(chooser: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const isOutside = ({ target }: Event): boolean => !(target instanceof Node && chooser.contains(target));
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Escape") {
      event.preventDefault();
      leave();
    } else if (isOutside(event) || !["Tab", "Shift", "Enter", " "].includes(event.key)) closeRoadChooser();
  };
  addEventListener("keydown", onKey, options);
  for (const type of ["pointerdown", "wheel", "resize"])
    addEventListener(type, (event) => isOutside(event) && closeRoadChooser(), options);
  return () => listening.abort();
}

/**
 * Puts the pop-up below the click if it fits on the map, and otherwise above it, even if it then overlaps the toolbar.
 */
function place(chooser: HTMLElement, at: Pixel): void {
  const [x, y] = [at[0] * magnification.value, at[1] * magnification.value];
  const map = document.querySelector(".map")?.getBoundingClientRect() ?? new DOMRect();
  const { offsetWidth: width, offsetHeight: height } = chooser;
  const isUnder = y + GAP + height <= map.height || map.top + y - GAP < height;
  chooser.style.left = `${map.left + Math.max(MARGIN, Math.min(x - width / 2, map.width - width - MARGIN))}px`;
  chooser.style.top = `${map.top + (isUnder ? y + GAP : y - GAP - height)}px`;
}

function Chooser({ road, at, revision }: Choosing): JSX.Element {
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    const chooser = box.current;
    if (!chooser) return undefined;
    place(chooser, at);
    chooser.focus({ preventScroll: true });
    return listenForLeaving(chooser);
  }, [at]);
  const isOutdated = revision !== report.value.revision || moving.value;
  useLayoutEffect(() => (isOutdated ? closeRoadChooser() : undefined), [isOutdated]);
  return (
    <fieldset
      ref={box}
      class="road-chooser"
      tabIndex={-1}
      aria-label={`Road between ${road.from} and ${road.to}`}
    >
      {road.street && <b>{road.street[0]}</b>}
      {directionsOf(road).map(({ label, isCurrent, choose }) => (
        <button
          key={label}
          type="button"
          aria-pressed={isCurrent}
          onClick={() => {
            leave();
            if (!isCurrent) choose();
          }}
        >
          {label}
        </button>
      ))}
      <small>To ban a turn, pick its junction. Then pick the turn in the table.</small>
    </fieldset>
  );
}

export function RoadChooser(): JSX.Element | null {
  return choosing.value ? <Chooser {...choosing.value} /> : null;
}
