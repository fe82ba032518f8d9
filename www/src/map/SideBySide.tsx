// The split view for a comparison. The map's own canvas shows the wrong method, and this file adds a second canvas for
// the right method and a heading for each half.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { overlay, rightMethodRequest, sideBySide } from "../state/stage/picture";
import { comparisons } from "../state/work/explanations";
import { keepPainted } from "./painting";
import { listenForZoom } from "./zooming";

function Headings(): JSX.Element {
  const shown = overlay.value;
  const method = comparisons.value.find(
    ({ mistake }) => shown.kind === "mistake" && shown.mistake === mistake,
  );
  return (
    <>
      <p class={method?.is_right ? "half-heading lucky" : "half-heading"}>
        <span>
          {method?.is_right ? `${method.name}: right by luck` : `✕ ${method?.name ?? "The wrong method"}`}
        </span>
        <b role="timer" aria-label="The wrong method's clock">
          {sideBySide.value?.wrong_clock}
        </b>
      </p>
      <p class="half-heading right">
        <span>✓ The right method</span>
        <b role="timer" aria-label="The right method's clock">
          {sideBySide.value?.right_clock}
        </b>
      </p>
    </>
  );
}

export function SideBySide(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return undefined;
    listenForZoom(canvas.current);
    return keepPainted(canvas.current, { kind: "map" }, undefined, rightMethodRequest);
  }, []);
  return (
    <>
      <div class="rival">
        <canvas ref={canvas} role="img" aria-label="The right method's trip" />
      </div>
      <Headings />
    </>
  );
}
