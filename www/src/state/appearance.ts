// Theme, size and motion.
import { computed, effect, type Signal, signal } from "@preact/signals";
import { palette } from "../engine";
import { readOnly } from "./readOnly";

function media(query: string): Signal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

const own = {
  /** Follows the system until the user switches it. */
  dark: media("(prefers-color-scheme: dark)"),
  reducedMotion: media("(prefers-reduced-motion: reduce)"),
  presenting: signal(false),
};
export const { dark, reducedMotion, presenting } = readOnly(own);
export const embedded = new URLSearchParams(location.hash.slice(1)).has("embed");

const hugeScreen = media("(min-width: 2400px) and (min-height: 1300px)");
const [projector, largeProjector] = [
  media("(min-width: 900px)"),
  media("(min-width: 1200px) and (min-height: 850px)"),
];

/** How much larger than usual everything is drawn, on the map and off it. */
export const magnification = computed(
  () =>
    (hugeScreen.value ? 1.5 : 1) *
    (presenting.value ? (largeProjector.value ? 1.4 : projector.value ? 1.25 : 1.1) : 1),
);

export function toggleDark(): void {
  own.dark.value = !dark.value;
}

export function togglePresenting(): void {
  own.presenting.value = !presenting.value;
}

export function stopPresenting(): void {
  own.presenting.value = false;
}

export function applyAppearance(): void {
  const { style } = document.documentElement;
  effect(() => {
    style.colorScheme = dark.value ? "dark" : "light";
    document.documentElement.classList.toggle("dark", dark.value);
    for (const [name, color] of Object.entries(palette(dark.value))) style.setProperty(`--${name}`, color);
  });
  effect(() => {
    style.fontSize = `${100 * magnification.value}%`;
  });
}
