// Two small pictures over the map: a close-up while the map is too small to read, and an overview when zoomed in.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { SavedCamera } from "../engine";
import { magnification } from "../state/frame/appearance";
import { placeCamera } from "../state/stage/camera";
import { pictureInfo, roomy } from "../state/stage/canvas";
import { keepPainted } from "./painting";

// The insets' sizes, in pixels. A small canvas gets a smaller overview, which hides less of the map.
const CLOSE_UP_SIDE = 220;
const OVERVIEW_SIDE = 140;
const SMALL_OVERVIEW_SIDE = 84;

const wantsCloseUp = computed(() => pictureInfo.value?.wants_close_up && roomy.value);
const freeCorner = computed(() => pictureInfo.value?.free_corner ?? 0);
const wantsOverview = computed(() => pictureInfo.value?.wants_overview);

function Inset({
  kind,
  side,
  label,
}: {
  kind: "close-up" | "overview";
  side: number;
  label: string;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const insetCamera = useRef<SavedCamera | undefined>(undefined);
  useLayoutEffect(() => {
    if (!canvas.current) return undefined;
    return keepPainted(canvas.current, { kind, side }, (info) => {
      insetCamera.current = info?.camera;
    });
  }, [kind, side]);
  const centreMapOnPointer = (event: PointerEvent): void => {
    if (
      kind !== "overview" ||
      event.buttons !== 1 ||
      event.ctrlKey ||
      !insetCamera.current ||
      !pictureInfo.value
    )
      return;
    const { x, y, scale } = insetCamera.current;
    const offset = (pixel: number): number => (pixel / magnification.value - side / 2) / scale;
    placeCamera({ ...pictureInfo.value.camera, x: x + offset(event.offsetX), y: y - offset(event.offsetY) });
  };
  // Corners are numbered clockwise from 0 at the top left. The overview takes the top right unless the close-up has it.
  const corner =
    kind === "close-up" ? freeCorner.value : wantsCloseUp.value && freeCorner.value === 1 ? 0 : 1;
  const extent = `${side * magnification.value}px`;
  return (
    <figure class={`inset ${kind} corner-${corner}`} aria-label={label}>
      <canvas
        ref={canvas}
        style={{ width: extent, height: extent }}
        onPointerDown={centreMapOnPointer}
        onPointerMove={centreMapOnPointer}
        // WebKit would select the text that a drag passes over.
        onMouseDown={(event) => event.preventDefault()}
      />
    </figure>
  );
}

export function Insets(): JSX.Element {
  return (
    <>
      {wantsCloseUp.value && (
        <Inset kind="close-up" side={CLOSE_UP_SIDE} label="Close-up of the current junction" />
      )}
      {wantsOverview.value && (
        <Inset kind="overview" side={roomy.value ? OVERVIEW_SIDE : SMALL_OVERVIEW_SIDE} label="Overview" />
      )}
    </>
  );
}
