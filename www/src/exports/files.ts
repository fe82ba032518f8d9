// The files that the page can write.
import { computed } from "@preact/signals";
import { FigurePainter, model, type PictureRequest } from "../engine";
import { answerHidden } from "../state/activity/lesson";
import { warn } from "../state/frame/notice";
import { isFitted } from "../state/stage/camera";
import { request } from "../state/stage/picture";
import { style } from "../state/work/style";
import { current } from "../state/work/work";
import { savedFile } from "../storage/documents";
import { contestText } from "./contestText";
import { download, downloadFrom } from "./download";

export const NO_PICTURE = "There is no picture to export yet.";
const PNG_PIXEL_RATIO = 2;
const LEAST_EXPORTED_SIDE = 720;

/** A fitted map is drawn larger than a phone's stage, where there is no room for all its labels. */
export function exportRequest(): PictureRequest {
  const { width, height, aim } = request.value;
  const growth = isFitted(aim) ? Math.max(LEAST_EXPORTED_SIDE / Math.max(width, height), 1) : 1;
  return {
    ...request.value,
    width: growth * width,
    height: growth * height,
    hides_answer: answerHidden.value,
  };
}

/** A canvas that is never shown, and whose pixels are quick to read. */
export function hiddenCanvas(): CanvasRenderingContext2D {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser cannot draw on a canvas");
  return context;
}

function downloadPng(): void {
  const context = hiddenCanvas();
  const painter = new FigurePainter(context);
  const painted = painter.paint(model, exportRequest(), PNG_PIXEL_RATIO);
  painter.free();
  // Not `toBlob`, which waits for the browser to be idle and can take seconds.
  if (painted) downloadFrom("biotrip.png", context.canvas.toDataURL());
  else warn(NO_PICTURE);
}

/** `text` gives the content of a file that can also be copied as text. */
type Export = { name: string; about: string; write: () => void; text?: () => string; disabled?: boolean };

function textFile(
  name: string,
  type: string,
  content: () => string | undefined,
): Pick<Export, "write" | "text"> {
  const write = (): void => {
    const text = content();
    // Only a picture can be missing. The other files are disabled while there is nothing to put in them.
    if (text === undefined) warn(NO_PICTURE);
    else download(name, text, type);
  };
  return { write, text: () => content() ?? NO_PICTURE };
}

const SAVED_MAP = { name: "Saved map", ...textFile("biotrip.json", "application/json", savedFile) };

const CONTEST_TEXT: Export = {
  name: "Contest text",
  about: "the numbers alone",
  ...textFile("biotrip.in", "text/plain", contestText),
};

const TRACKS: Export[] = [
  {
    name: "GPX",
    about: "the trip, for a satnav",
    ...textFile("biotrip.gpx", "application/gpx+xml", () => model.gpx()),
  },
  {
    name: "GeoJSON",
    about: "the trip, for map tools",
    ...textFile("biotrip.geojson", "application/geo+json", () => model.geojson()),
  },
];

const PICTURES: Export[] = [
  { name: "PNG", about: "this step", write: downloadPng },
  {
    name: "SVG",
    about: "this step",
    ...textFile("biotrip.svg", "image/svg+xml", () => model.svg(exportRequest())),
  },
];

const ANIMATED_SVG: Export = {
  name: "Animated SVG",
  about: "the trip, for web pages",
  ...textFile("biotrip-trip.svg", "image/svg+xml", () => model.animated_svg(request.value)),
};

const whyNoMap = computed(() => (current.value ? undefined : "fix the input first"));

/** While a lesson hides the answer, the reason must not tell whether there is a trip. */
const whyNoTrip = computed(() => {
  if (answerHidden.value) return "the answer is hidden";
  return whyNoMap.value ?? (current.value?.legs ? undefined : "there is no trip");
});

const unless = (reason: string | undefined, file: Export): Export =>
  reason ? { ...file, about: reason, disabled: true } : file;

/** A real place has tracks, and is no contest map. */
export const offeredExports = computed((): Export[] => {
  const hasTracks = style.value.exports === "tracks";
  return [
    { ...SAVED_MAP, about: hasTracks ? "text, streets and view" : "text, positions and view" },
    ...(hasTracks
      ? TRACKS.map((track) => unless(whyNoTrip.value, track))
      : [unless(whyNoMap.value, CONTEST_TEXT)]),
    ...PICTURES,
    unless(whyNoTrip.value, ANIMATED_SVG),
  ];
});
