// The features that the page offers for each kind of map.
import { computed } from "@preact/signals";
import type { MapKind } from "../../engine";
import { summary } from "./work";

type Style = {
  /** Whether places are named by junction numbers rather than by street names. */
  numbered: boolean;
  /** What the user mainly edits: the roads and the text, or only the biostation, the bird box and the signs. */
  edits: "roads" | "places";
  hasRouteView: boolean;
  hasPresets: boolean;
  /** Whether the search colours each road by the time at which it was reached. */
  shadesByTime: boolean;
  exports: "contest text" | "tracks";
};

const STYLES: Record<MapKind, Style> = {
  reserve: {
    numbered: true,
    edits: "roads",
    hasRouteView: true,
    hasPresets: false,
    shadesByTime: false,
    exports: "contest text",
  },
  streets: {
    numbered: false,
    edits: "places",
    hasRouteView: false,
    hasPresets: true,
    shadesByTime: true,
    exports: "tracks",
  },
};

export const mapKind = computed(() => summary.value?.kind ?? "reserve");
export const style = computed(() => STYLES[mapKind.value]);
