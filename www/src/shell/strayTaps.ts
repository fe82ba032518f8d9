// Keeps a tap from pressing a control that has moved under the finger.
//
// After a finger lifts, the browser sends `mousedown`, `mouseup` and `click` to whatever is at that spot by then. A
// gesture that acts on `pointerdown` or `pointerup` may have changed the layout in between. Cancelling `touchend` stops
// all three events, and cannot affect a click from a mouse, a keyboard or assistive technology.

type Spot = { x: number; y: number; control: Element | undefined };

/** Elements that count as one control, even if their content is replaced during a tap. */
const CONTROLS = "button, a, label, summary, [contenteditable]";

function controlAt(x: number, y: number): Element | undefined {
  const element = document.elementFromPoint(x, y);
  return element?.closest(CONTROLS) ?? element ?? undefined;
}

/** Returns a function that stops listening. */
export function preventStrayTaps(): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  /** The points where the finger landed and lifted, each with the control that was there before the page reacted. */
  let spots: Spot[] = [];
  const noteSpot = ({ type, pointerType, clientX: x, clientY: y }: PointerEvent): void => {
    if (type === "pointerdown") spots = [];
    if (pointerType !== "mouse") spots.push({ x, y, control: controlAt(x, y) });
  };
  const onTouchEnd = (event: Event): void => {
    if (event.cancelable && spots.some(({ x, y, control }) => controlAt(x, y) !== control))
      event.preventDefault();
  };
  addEventListener("pointerdown", noteSpot, options);
  addEventListener("pointerup", noteSpot, options);
  // The listener goes on the touched element, because its events no longer reach the window if it is removed.
  addEventListener(
    "touchstart",
    ({ target }) => target?.addEventListener("touchend", onTouchEnd, { capture: true, once: true }),
    { ...options, passive: true },
  );
  return () => listening.abort();
}
