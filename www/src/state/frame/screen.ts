// How much room the page has: whether it uses columns or one drawer, and how much an on-screen keyboard covers.
import { type Signal, signal } from "@preact/signals";
import { readOnly } from "../readOnly";

/** Returns a signal that follows a CSS media query. */
export function media(query: string): Signal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

const own = {
  /** Whether the screen is a phone's, or an upright tablet's. The style sheets use columns on all other screens. */
  compact: media("(width < 56.25em), (width < 62.5em) and (height < 30em)"),
  /** Whether the drawer is beside the picture instead of below it. This query must match the one in `compact.css`. */
  sideways: media("(width >= 35em) and (aspect-ratio > 5 / 4)"),
  keyboardUp: signal(false),
};
export const { compact, sideways, keyboardUp } = readOnly(own);

/** The fraction of the window's height that must be covered to count as a keyboard. A browser's own bars cover less. */
const KEYBOARD_SHARE = 0.25;

/**
 * Keeps the page inside the area that the on-screen keyboard leaves visible. Safari puts its keyboard over the page
 * instead of resizing it. Returns a function that stops this.
 */
export function followKeyboard(viewport: VisualViewport): () => void {
  const { style } = document.documentElement;
  let whole = { width: innerWidth, height: innerHeight };
  const follow = (event: Event): void => {
    // Pinch zoom also shrinks the viewport, and must not be mistaken for a keyboard.
    if (viewport.scale > 1.01) return;
    const field = document.activeElement?.closest("input, textarea, [contenteditable]");
    if (innerWidth !== whole.width || !(field || keyboardUp.value))
      whole = { width: innerWidth, height: innerHeight };
    own.keyboardUp.value = viewport.height < (1 - KEYBOARD_SHARE) * whole.height;
    style.setProperty("--visible-top", keyboardUp.value ? `${viewport.offsetTop}px` : null);
    style.setProperty("--visible-height", keyboardUp.value ? `${viewport.height}px` : null);
    if (keyboardUp.value && event.type === "resize" && field?.matches("input"))
      requestAnimationFrame(() => field.scrollIntoView({ block: "nearest" }));
  };
  const listening = new AbortController();
  for (const type of ["resize", "scroll"]) viewport.addEventListener(type, follow, listening);
  return () => listening.abort();
}
