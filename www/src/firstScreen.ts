// A separate script that runs before all others. Until the page is ready, it shows a picture of the first example that
// was drawn at build time.
import { carried } from "./storage/carried";
import { VISITED } from "./storage/visited";

/** The first example as SVG, for narrow and wide windows, in the light and dark themes. */
declare const FIRST_PICTURES: Record<"narrow" | "wide", [light: string, dark: string]>;

/** The width in pixels below which the narrow picture is used. */
const NARROW_WIDTH = 600;

function hasVisited(): boolean {
  try {
    return localStorage.getItem(VISITED) !== null;
  } catch {
    // If storage is blocked, no map can have been saved, so treat this as a first visit.
    return false;
  }
}

const root = document.getElementById("app");
const dark = matchMedia("(prefers-color-scheme: dark)").matches;
document.documentElement.classList.toggle("dark", dark);
// Show the picture only if the page is certain to open on the first example.
if (root && !location.hash && !carried && !hasVisited()) {
  const picture = FIRST_PICTURES[innerWidth < NARROW_WIDTH ? "narrow" : "wide"][dark ? 1 : 0];
  root.innerHTML = `<div class="first-screen" aria-busy="true"><b>Bio Trip</b>${picture}</div>`;
}
