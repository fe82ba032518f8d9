// Builds the picture request from all the state that affects the picture.
import { computed } from "@preact/signals";
import { model, type Overlay, type PictureRequest } from "../../engine";
import { mapIsFree, timeline } from "../activity/activity";
import { dark, magnification } from "../frame/appearance";
import { derived } from "../work/work";
import { aim } from "./camera";
import { size } from "./canvas";
import { held, hovered, sketch } from "./pointer";
import { ring } from "./ring";
import { selected } from "./selection";
import { spotlight } from "./spotlight";
import { layers, view } from "./view";

export const overlay = computed<Overlay>(
  () => (mapIsFree.value && spotlight.value) || timeline.value.overlay(),
);

export const request = computed<PictureRequest>(() => ({
  width: size.value.width / magnification.value,
  height: size.value.height / magnification.value,
  dark: dark.value,
  view: view.value === "route" ? "route" : "map",
  layers: layers.value,
  aim: aim.value,
  overlay: overlay.value,
  selected: selected.value,
  hovered: hovered.value,
  held: held.value,
  sketch: sketch.value,
  ring: ring.value,
}));

/** The current step of the race, while a wrong method is shown beside the right one. */
export const sideBySide = derived(() => {
  const shown = overlay.value;
  return shown.kind === "mistake" ? model.race_step(shown.mistake, shown.step) : undefined;
});
/** The request for the right method's picture, which is shown beside the wrong method's. */
export const rightMethodRequest = computed<PictureRequest>(() => ({
  ...request.value,
  overlay: overlay.value.kind === "mistake" ? { ...overlay.value, right: true } : overlay.value,
}));
