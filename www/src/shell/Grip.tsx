// The handle at the top of a phone's drawer. A swipe or a tap on it raises or lowers the drawer.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { lowerDrawer, raiseDrawer, tall } from "../state/frame/drawer";

/** How far the pointer must move up or down to count as a swipe and not as a tap. */
const SWIPE_PIXELS = 20;

export function Grip(): JSX.Element {
  const press = useRef<{ y: number; swiped: boolean } | undefined>(undefined);
  const onPointerDown = (event: PointerEvent & { currentTarget: Element }): void => {
    press.current = { y: event.clientY, swiped: false };
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const onPointerMove = ({ clientY, buttons }: PointerEvent): void => {
    const from = press.current;
    if (!buttons || !from || from.swiped || Math.abs(clientY - from.y) < SWIPE_PIXELS) return;
    from.swiped = true;
    if (clientY < from.y) raiseDrawer();
    else lowerDrawer();
  };
  const onClick = ({ detail }: MouseEvent): void => {
    // Ignore the click that ends a swipe with a mouse. A click from the keyboard has a `detail` of 0, and always
    // counts.
    if (detail > 0 && press.current?.swiped) return;
    if (tall.value) lowerDrawer();
    else raiseDrawer();
  };
  return (
    <button
      type="button"
      class="drawer-grip"
      aria-label={tall.value ? "Lower the drawer" : "Raise the drawer"}
      {...{ onPointerDown, onPointerMove, onClick }}
    />
  );
}
