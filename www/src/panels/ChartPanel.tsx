// The Chart panel: a heat map of the answer for every pair of left and right limits.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../clamp";
import { followDrag, isPlainPress } from "../controls/dragging";
import { ARROWS } from "../controls/events";
import { duration, type Limits } from "../engine";
import { startJob } from "../engine/jobs";
import type { ChartBounds } from "../engine/worker";
import { warn } from "../state/frame/notice";
import { pointOut, spotlight, stopPointingOut } from "../state/stage/spotlight";
import { edit, endGroup, summary, tryEdit } from "../state/work/work";
import { cellAt, levelsOf, paintHeatmap, RAMP, SIDE } from "./heatmap";
import { answerText, boundsText, type RegionLabel, regionLabels } from "./regions";

type Chart = ChartBounds & {
  revision: number | undefined;
  isFinished: boolean;
  levels: number[];
  labels: RegionLabel[];
};

const TICKS = [1, 45, 90, 135, 180];
/** The degrees by which an arrow key changes a limit while Shift is held. */
const SHIFT_STEP = 10;

/**
 * The latest chart. It is kept while the panel is closed, because it stays valid until something other than the limits
 * changes.
 */
const chart = signal<Chart | undefined>();

const clampLimit = (limit: number): number => clamp(limit, 1, SIDE);
const percentAlong = (limit: number): string => `${(100 * (limit - 0.5)) / SIDE}%`;
const place = ({ left, right }: Limits): Record<string, string> => ({
  left: percentAlong(left),
  bottom: percentAlong(right),
});

function limitsAt(plot: HTMLElement, { clientX, clientY }: PointerEvent): Limits {
  const { x, bottom, width, height } = plot.getBoundingClientRect();
  return {
    left: clampLimit(Math.ceil((SIDE * (clientX - x)) / width)),
    right: clampLimit(Math.ceil((SIDE * (bottom - clientY)) / height)),
  };
}

function onPointerDown(press: PointerEvent & { currentTarget: HTMLElement }): void {
  if (!isPlainPress(press)) return;
  const plot = press.currentTarget;
  // A touch may be the start of a scroll, so it only previews the limits, and sets them when the finger lifts.
  const previews = press.pointerType === "touch";
  const move = (event: PointerEvent): void => {
    const limits = limitsAt(plot, event);
    if (previews) pointOut({ kind: "preview", limits });
    else tryEdit({ kind: "limits", limits });
  };
  const finish = (event: PointerEvent): void => {
    stopPointingOut();
    if (previews) edit({ kind: "limits", limits: limitsAt(plot, event) });
  };
  stopPointingOut();
  followDrag(press, plot, { move, finish, cancel: stopPointingOut });
  move(press);
}

function onPointerMove(event: PointerEvent & { currentTarget: HTMLElement }): void {
  if (event.buttons === 0) pointOut({ kind: "preview", limits: limitsAt(event.currentTarget, event) });
}

function onKeyDown(event: KeyboardEvent): void {
  const [arrow, limits] = [ARROWS[event.key], summary.value?.limits];
  if (!arrow || !limits) return;
  event.preventDefault();
  const stride = event.shiftKey ? SHIFT_STEP : 1;
  const [left, right] = [
    clampLimit(limits.left + stride * arrow[0]),
    clampLimit(limits.right + stride * arrow[1]),
  ];
  stopPointingOut();
  edit({ kind: "limits", limits: { left, right } }, "chart");
}

/** Returns the percentage of cells whose answer is exact. It is rounded down, so that 100 means finished. */
function percentExact({ atLeast, atMost }: ChartBounds): number {
  const exact = atLeast.reduce((count, minutes, cell) => count + Number(minutes === atMost[cell]), 0);
  return Math.floor((100 * exact) / atLeast.length);
}

function Axis({ direction, title }: { direction: "up" | "across"; title: string }): JSX.Element {
  return (
    <div class={`axis ${direction}`} aria-hidden="true">
      <b>{title}</b>
      {TICKS.map((limit) => (
        <span key={limit} class="tick" style={{ "--along": percentAlong(limit) }}>
          {limit}°
        </span>
      ))}
    </div>
  );
}

export function ChartPanel(): JSX.Element | null {
  const canvas = useRef<HTMLCanvasElement>(null);
  const revision = summary.value?.course_revision;
  const drawn = chart.value;
  useLayoutEffect(() => {
    if (chart.peek()?.revision === revision && chart.peek()?.isFinished) return undefined;
    const show = (bounds: ChartBounds, isFinished: boolean): void => {
      const labels = isFinished ? regionLabels(bounds.atLeast) : [];
      chart.value = { ...bounds, revision, isFinished, levels: levelsOf(bounds.atLeast), labels };
    };
    return startJob("chart", {
      draft: (bounds) => show(bounds, false),
      finished: (cells) => show({ atLeast: cells, atMost: cells }, true),
      failed: () => warn("The steering chart could not be computed."),
    });
  }, [revision]);
  useLayoutEffect(() => {
    if (canvas.current && drawn) paintHeatmap(canvas.current, drawn, drawn.levels);
  }, [drawn]);
  if (!summary.value) return null;

  const fresh = drawn?.revision === revision ? drawn : undefined;
  const preview = spotlight.value?.kind === "preview" ? spotlight.value.limits : undefined;
  const { left, right } = preview ?? summary.value.limits;
  const answer =
    preview && fresh
      ? boundsText(cellAt(fresh.atLeast, left, right), cellAt(fresh.atMost, left, right))
      : answerText(summary.value.minutes ?? Number.POSITIVE_INFINITY);
  return (
    <>
      <h2>Steering chart</h2>
      <p class="soft">
        The answer for every pair of limits. Point at the chart to preview a trip. Click, drag or use the
        arrow keys to set the limits.
      </p>
      <div class="chart" aria-busy={!fresh?.isFinished} data-drawn={fresh && ""}>
        <Axis direction="up" title="right limit" />
        <div class="plot">
          {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: there is no role for a slider in two directions */}
          <canvas
            ref={canvas}
            role="application"
            tabIndex={0}
            aria-label="Steering chart. The left and right arrow keys change the left limit. The up and down arrow keys change the right limit."
            onPointerDown={onPointerDown}
            onPointerMove={onPointerMove}
            onPointerLeave={stopPointingOut}
            onKeyDown={onKeyDown}
            onBlur={() => endGroup()}
          />
          {drawn?.labels.map(({ text, at, upright }) => (
            <span
              key={text}
              class={upright ? "region upright" : "region"}
              style={place(at)}
              aria-hidden="true"
            >
              {text}
            </span>
          ))}
          {fresh && !fresh.isFinished && (
            <span class="draft">
              <b>Computing: {percentExact(fresh)}% exact</b>
              Pale parts are estimates
            </span>
          )}
          <span class="marker" style={place(summary.value.limits)} />
          {preview && <span class="marker preview" style={place(preview)} />}
        </div>
        <Axis direction="across" title="left limit" />
      </div>
      <p class="readout" aria-live="polite">
        {fresh ? (
          <>
            Left {left}°, right {right}°: <b>{answer}</b>
          </>
        ) : (
          "Computing all 32,400 answers…"
        )}
      </p>
      {fresh && (
        <div class="scale">
          {fresh.levels.length > 0 && (
            <div>
              <span
                class="swatch"
                style={{
                  background:
                    fresh.levels.length > 1
                      ? `linear-gradient(90deg, ${RAMP.map((color) => `rgb(${color})`)})`
                      : `rgb(${RAMP[0]})`,
                }}
              />
              <div class="row spread">
                <small>{duration(fresh.levels[0] ?? 0)}</small>
                {fresh.levels.length > 1 && (
                  <small>
                    {duration(fresh.levels.at(-1) ?? 0)}
                    {!fresh.isFinished && " so far"}
                  </small>
                )}
              </div>
            </div>
          )}
          <div>
            <span class="swatch hatched" />
            <small>impossible</small>
          </div>
        </div>
      )}
    </>
  );
}
