// The map's canvas, and everything that floats over it: hints, insets, the legend and the camera buttons.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/IconButton";
import { counted, grouped } from "../counted";
import { embedded } from "../state/frame/appearance";
import { aim, fit, toggleFollow, zoomBy } from "../state/stage/camera";
import { notePainted, noteResized } from "../state/stage/canvas";
import { overlay } from "../state/stage/picture";
import { hovered, openRoad } from "../state/stage/pointer";
import { dropTool, isPlacing, showView, type Tool, tool, view } from "../state/stage/view";
import { isBlank } from "../state/work/building";
import { layoutProgress } from "../state/work/layout";
import { canSign, turnName } from "../state/work/signs";
import { mapKind, style } from "../state/work/style";
import { problem, summary } from "../state/work/work";
import { Insets } from "./Insets";
import { onMapKey, onMapKeyUp } from "./keys";
import { Legend } from "./Legend";
import { MinutesField } from "./MinutesField";
import { keepPainted } from "./painting";
import { listenForPointer } from "./pointing";
import { SideBySide } from "./SideBySide";
import { listenForZoom, ZOOM_STEP } from "./zooming";
import "../styles/map/gestures.css";

const HINTS: Record<Tool, string | undefined> = {
  select: undefined,
  box: "Pick the junction for the bird box.",
  biostation: "Pick the junction for the biostation. It swaps numbers with junction 1.",
  junction: "Pick a spot for each new junction.",
  road: "Pick two junctions, or drag from one to the other.",
};

const hint = computed((): string | undefined => {
  if (openRoad.value) return `Pick the junction where the road from ${openRoad.value.from} ends.`;
  if (hovered.value?.kind === "turn" && canSign.value)
    return `Click to ${hovered.value.banned ? "remove the ban on" : "ban"} ${turnName(hovered.value)}.`;
  if (style.value.edits === "places" && isPlacing.value)
    return `Pick a spot for the ${tool.value === "box" ? "bird box" : "biostation"}, or just drag its pin.`;
  if (!isBlank.value || embedded) return HINTS[tool.value];
  if (summary.value?.junctions === 1)
    return tool.value === "junction"
      ? "This is the biostation. Pick a spot for the next junction."
      : "This is the biostation. Start your map with Add junction.";
  if (tool.value === "junction") return "Add more junctions, or join them with Add road.";
  return HINTS[tool.value] ?? "Join the junctions with Add road.";
});

const description = computed((): string => {
  if (!summary.value) return "No map yet";
  const { junctions, roads, bird_box } = summary.value;
  return `Map of ${counted(junctions, "junction")} and ${counted(roads, "road")}, with the bird box at ${bird_box}. The Trip panel lists the legs; press N to read a junction's exits.`;
});

function mount(canvas: HTMLCanvasElement): () => void {
  const measure = (): void => noteResized(canvas.clientWidth, canvas.clientHeight);
  // Measure now, because the observer's first callback comes after the first frame.
  measure();
  const observer = new ResizeObserver(measure);
  observer.observe(canvas);
  listenForPointer(canvas);
  listenForZoom(canvas);
  const stop = keepPainted(canvas, { kind: "map" }, notePainted);
  return () => {
    observer.disconnect();
    stop();
  };
}

function Banner(): JSX.Element | null {
  if (problem.value)
    return (
      <p class="banner stale">
        {summary.value
          ? "Out of date: this is the last valid map"
          : "The map appears once the input is valid"}
      </p>
    );
  if (summary.value?.map === "pending" && view.value === "map") {
    return (
      <div class="banner busy">
        <label>
          Laying out {grouped(summary.value.junctions)} junctions
          <progress value={layoutProgress} />
        </label>
        <button type="button" onClick={() => showView("route")}>
          Show only the trip for now
        </button>
      </div>
    );
  }
  if (!hint.value) return null;
  return (
    <p class="banner">
      {hint}{" "}
      {tool.value !== "select" && (
        <button type="button" class="link" onClick={dropTool}>
          Done
        </button>
      )}
    </p>
  );
}

const isSplit = computed(() => overlay.value.kind === "mistake");
const following = computed(() => aim.value.kind === "follow");

export function MapView(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => (canvas.current ? mount(canvas.current) : undefined), []);
  return (
    <div
      class={`map tool-${tool.value}${problem.value ? " is-stale" : ""}${isSplit.value ? " split" : ""} ${mapKind.value}`}
    >
      {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: the map takes keys of its own, which is what this role says */}
      <canvas
        ref={canvas}
        role="application"
        tabIndex={0}
        aria-label={description}
        aria-describedby="caption"
        onKeyDown={onMapKey}
        onKeyUp={onMapKeyUp}
      />
      <Banner />
      <MinutesField />
      {isSplit.value ? <SideBySide /> : <Insets />}
      <Legend />
      <div class="camera">
        <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <IconButton icon="fit" label="Fit" onClick={fit} />
        <IconButton
          icon="follow"
          label="Follow the tractor"
          pressed={following.value}
          onClick={toggleFollow}
        />
      </div>
    </div>
  );
}
