// The files that the page can export.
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

/**
 * Returns the picture request for an export. A fitted map is enlarged on a small screen such as a phone's, so that all
 * its labels have room.
 */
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

/** Creates an off-screen canvas whose pixels are quick to read. */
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
  // Avoid `toBlob`, which waits for the browser to be idle and can take seconds.
  if (painted) downloadFrom("biotrip.png", context.canvas.toDataURL());
  else warn(NO_PICTURE);
}

/** A file that can be exported. If the file can also be copied as text, `text` returns its content. */
type Export = { name: string; about: string; write: () => void; text?: () => string; disabled?: boolean };

function textFile(
  name: string,
  type: string,
  content: () => string | undefined,
): Pick<Export, "write" | "text"> {
  const write = (): void => {
    const text = content();
    // Only a picture can be missing here. The other exports are disabled while they have no content.
    if (text === undefined) warn(NO_PICTURE);
    else download(name, text, type);
  };
  return { write, text: () => content() ?? NO_PICTURE };
}

const SAVED_MAP = { name: "Saved map", ...textFile("biotrip.json", "application/json", savedFile) };

const CONTEST_TEXT: Export = {
  name: "Contest text",
  about: "only the numbers",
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

/**
 * The reason why the trip cannot be exported. While a lesson hides the answer, this must not reveal whether there is a
 * trip.
 */
const whyNoTrip = computed(() => {
  if (answerHidden.value) return "the answer is hidden";
  return whyNoMap.value ?? (current.value?.legs ? undefined : "there is no trip");
});

const unless = (reason: string | undefined, file: Export): Export =>
  reason ? { ...file, about: reason, disabled: true } : file;

/** The exports for the current map. A real place offers GPS tracks instead of contest text. */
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
