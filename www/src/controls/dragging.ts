// Follows a drag from press to release. Its edits are a trial: kept on release, and undone if the drag is interrupted.
import { beginTrial, dropTrial, keepTrial } from "../state/work/work";
import { historyDirection } from "./keyboard";

type DragHandlers = {
  move?: (event: PointerEvent) => void;
  /** Called when the pointer is released, after the drag's edits have been kept. */
  finish?: (event: PointerEvent) => void;
  /** Called when the drag is interrupted, after its edits have been undone. */
  cancel?: () => void;
};

const MODIFIERS = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock"];

/**
 * Returns whether this is an ordinary press of the main button. On a Mac, Ctrl+click opens the context menu instead.
 */
export const isPlainPress = (event: PointerEvent): boolean =>
  event.isPrimary && event.button === 0 && !event.ctrlKey;

function onKey(event: KeyboardEvent): void {
  if (event.repeat || MODIFIERS.includes(event.key)) return;
  dropTrial();
  // During a drag, Escape, undo and redo only cancel the drag, so no other handler may see them.
  if (event.key === "Escape" || historyDirection(event)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

function onSecondPointer(event: PointerEvent): void {
  dropTrial();
  event.stopPropagation();
}

/**
 * Calls `handlers` as the drag that began with `press` goes on. `captureTarget` captures the pointer, so that it gets
 * events even from outside its bounds. Pass `undefined` for a native control, which captures the pointer by itself.
 */
export function followDrag(
  press: PointerEvent,
  captureTarget: Element | undefined,
  handlers: DragHandlers,
): void {
  const listening = new AbortController();
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => addEventListener(type, listener, { capture: true, signal: listening.signal });
  const onThisPointer = (
    type: `pointer${"move" | "up" | "cancel"}`,
    listener: (event: PointerEvent) => void,
  ): void =>
    on(type, (event) => {
      if (event.pointerId !== press.pointerId) return;
      if (captureTarget?.hasPointerCapture(press.pointerId) === false) dropTrial();
      else listener(event);
    });

  beginTrial(() => {
    listening.abort();
    handlers.cancel?.();
  });
  captureTarget?.setPointerCapture(press.pointerId);
  onThisPointer("pointermove", (event) => handlers.move?.(event));
  onThisPointer("pointerup", (event) => {
    listening.abort();
    keepTrial();
    handlers.finish?.(event);
  });
  onThisPointer("pointercancel", dropTrial);
  on(
    "lostpointercapture",
    ({ target, pointerId }) => target === captureTarget && pointerId === press.pointerId && dropTrial(),
  );
  on("blur", ({ target }) => target === window && dropTrial());
  on("contextmenu", dropTrial);
  on("pointerdown", onSecondPointer);
  on("keydown", onKey);
  // WebKit selects the text that a drag passes over, even under `user-select: none`.
  on("selectstart", (event) => event.preventDefault());
}
