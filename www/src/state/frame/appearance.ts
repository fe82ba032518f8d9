// The page's appearance: its theme, its scale, reduced motion and presentation mode.
import { computed, effect, signal } from "@preact/signals";
import { palette } from "../../engine";
import { readOnly } from "../readOnly";
import { foldPanel, panel, panelOpen, toggleFold } from "./panel";
import { media } from "./screen";

/** Presentation mode scales the picture as if the window had this size in pixels. */
const SLIDE = { width: 850, height: 480 };
/** Presentation mode enlarges the picture by at least this factor, even in a small window. */
const MIN_PRESENTING_SCALE = 1.1;
/** The factor by which everything is enlarged on a very large screen, where it would look tiny. */
const HUGE_SCREEN_SCALE = 1.5;

const own = {
  /** Whether the dark theme is on. It follows the system's setting until the user switches it. */
  dark: media("(prefers-color-scheme: dark)"),
  reducedMotion: media("(prefers-reduced-motion: reduce)"),
  presenting: signal(false),
  hasPresented: signal(false),
};
export const { dark, reducedMotion, presenting, hasPresented } = readOnly(own);
export const embedded = new URLSearchParams(location.hash.slice(1)).has("embed");

const hugeScreen = media("(width >= 150em) and (height >= 81.25em)");
const controlScale = computed(() => (hugeScreen.value ? HUGE_SCREEN_SCALE : 1));

const windowScale = (): number => Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height);
/** The scale for presenting. On a projector, text must grow with the window, whatever its resolution. */
const projectorScale = signal(windowScale());
addEventListener("resize", () => {
  projectorScale.value = windowScale();
});

/** The factor by which the picture and its labels are enlarged. */
export const magnification = computed(() =>
  presenting.value
    ? Math.max(projectorScale.value, MIN_PRESENTING_SCALE * controlScale.value)
    : controlScale.value,
);

export function toggleDark(): void {
  own.dark.value = !dark.value;
}

let wasPanelOpen = true;

/** Starts presentation mode. The Trip panel only repeats the caption, so it is folded to make room for the picture. */
export function startPresenting(): void {
  if (presenting.value) return;
  own.hasPresented.value = true;
  wasPanelOpen = panelOpen.value;
  own.presenting.value = true;
  if (panel.value === "trip") foldPanel();
}

export function stopPresenting(): void {
  if (presenting.value && panelOpen.value !== wasPanelOpen) toggleFold();
  own.presenting.value = false;
}

export function togglePresenting(): void {
  if (presenting.value) stopPresenting();
  else startPresenting();
}

export function applyAppearance(): void {
  const { style } = document.documentElement;
  effect(() => {
    style.colorScheme = dark.value ? "dark" : "light";
    document.documentElement.classList.toggle("dark", dark.value);
    for (const [name, color] of Object.entries(palette(dark.value))) style.setProperty(`--${name}`, color);
  });
  effect(() => {
    // The page needs a width of 22 rem. On a phone, limit the user's larger font size so that the page still fits.
    style.fontSize = `min(${100 * controlScale.value}%, max(16px, 100vw / 22))`;
    style.setProperty("--enlarged", String(magnification.value / controlScale.value));
  });
}
