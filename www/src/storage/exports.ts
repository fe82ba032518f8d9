// The files that the page can write.
import { Painter, studio } from "../engine";
import { warn } from "../state/notice";
import { request } from "../state/picture";
import { text } from "../state/work";
import { savedFile } from "./documents";
import { download, downloadFrom } from "./download";

const NO_PICTURE = "There is no picture to export yet.";
const PNG_PIXEL_RATIO = 2;

function downloadSvg(name: string, svg: string | undefined): void {
  if (svg) download(name, svg, "image/svg+xml");
  else warn(NO_PICTURE);
}

function downloadPng(): void {
  const canvas = document.createElement("canvas");
  const painter = new Painter(canvas);
  const painted = studio.paint(painter, request.value, { kind: "map" }, PNG_PIXEL_RATIO, false);
  painter.free();
  // Not `toBlob`, which waits for the browser to be idle and can take seconds.
  if (painted) downloadFrom("biotrip.png", canvas.toDataURL());
  else warn(NO_PICTURE);
}

export const EXPORTS: { name: string; about: string; write: () => void }[] = [
  {
    name: "Saved map",
    about: "text, positions and view",
    write: () => download("biotrip.json", savedFile(), "application/json"),
  },
  { name: "Contest text", about: "as in the editor", write: () => download("biotrip.in", text.value) },
  { name: "PNG", about: "this step", write: downloadPng },
  { name: "SVG", about: "this step", write: () => downloadSvg("biotrip.svg", studio.svg(request.value)) },
  {
    name: "Animated SVG",
    about: "the whole trip, for slides",
    write: () => downloadSvg("biotrip-trip.svg", studio.animated_svg(request.value)),
  },
];
