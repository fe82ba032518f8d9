// Prints a handout instead of the page: the exported picture with its answer and legend, the caption and the open
// panel. The handout is a copy made when printing starts, because the page itself would rearrange to fit the paper.
import { model, palette } from "../engine";
import { exportRequest } from "../exports/files";
import { isFitted } from "../state/stage/camera";
import { current } from "../state/work/work";

/** The picture's size in CSS pixels. With its legend, it fills about half of an A4 or Letter page. */
const PICTURE = { width: 720, height: 440 };

function picture(): Element | undefined {
  const request = exportRequest();
  const halves = request.overlay.kind === "mistake" ? 2 : 1;
  const svg = model.svg({
    ...request,
    // If the user has panned or zoomed, keep the size that the map has on screen, so that the same part is printed.
    ...(isFitted(request.aim) && { width: PICTURE.width / halves, height: PICTURE.height }),
    dark: false,
    hides_answer: request.hides_answer || !current.value,
  });
  return svg ? new DOMParser().parseFromString(svg, "image/svg+xml").documentElement : undefined;
}

function paragraph(text: string | undefined): Element | undefined {
  return text ? Object.assign(document.createElement("p"), { textContent: text }) : undefined;
}

function heading(): Element | undefined {
  const limits = current.value?.limits;
  return paragraph(limits && `Bio Trip, with limits of ${limits.left}° left and ${limits.right}° right`);
}

function openPanel(): Element | undefined {
  const panel = document.querySelector("[role=tabpanel]");
  if (!panel) return undefined;
  const copy = document.importNode(panel, true);
  // A cloned canvas is blank, so copy its pixels. Make each text box tall enough to show all its lines.
  const chart = panel.querySelector("canvas");
  if (chart) copy.querySelector("canvas")?.getContext("2d")?.drawImage(chart, 0, 0);
  for (const box of copy.querySelectorAll("textarea")) box.rows = box.value.split("\n").length;
  return copy;
}

/** Makes printing produce the handout. Returns a function that stops listening. */
export function printAsHandout(): () => void {
  const handout = Object.assign(document.createElement("div"), { className: "handout" });
  for (const [name, color] of Object.entries(palette(false))) handout.style.setProperty(`--${name}`, color);
  const compose = (): void => {
    const caption = paragraph(document.getElementById("caption")?.textContent);
    handout.replaceChildren(...[heading(), picture(), caption, openPanel()].flatMap((part) => part ?? []));
    document.body.append(handout);
  };
  const listening = new AbortController();
  addEventListener("beforeprint", compose, listening);
  addEventListener("afterprint", () => handout.remove(), listening);
  return () => listening.abort();
}
