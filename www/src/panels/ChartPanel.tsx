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

/** Kept while the panel is away, since it holds for as long as only the limits change. */
const chart = signal<Chart | undefined>();

const within = (limit: number): number => clamp(limit, 1, SIDE);
const along = (limit: number): string => `${(100 * (limit - 0.5)) / SIDE}%`;
const place = ({ left, right }: Limits): Record<string, string> => ({
  left: along(left),
  bottom: along(right),
});

function limitsAt(plot: HTMLElement, { clientX, clientY }: PointerEvent): Limits {
  const { x, bottom, width, height } = plot.getBoundingClientRect();
  return {
    left: within(Math.ceil((SIDE * (clientX - x)) / width)),
    right: within(Math.ceil((SIDE * (bottom - clientY)) / height)),
  };
}

function onPointerDown(press: PointerEvent & { currentTarget: HTMLElement }): void {
  if (!isPlainPress(press)) return;
  const plot = press.currentTarget;
  // A finger may be starting a scroll, so it only previews until it lifts.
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
  const stride = event.shiftKey ? 10 : 1;
  const [left, right] = [within(limits.left + stride * arrow[0]), within(limits.right + stride * arrow[1])];
  stopPointingOut();
  edit({ kind: "limits", limits: { left, right } }, "chart");
}

/** Rounded down, so that it never says 100 too soon. */
function percentExact({ atLeast, atMost }: ChartBounds): number {
  const exact = atLeast.reduce((count, minutes, cell) => count + Number(minutes === atMost[cell]), 0);
  return Math.floor((100 * exact) / atLeast.length);
}

function Axis({ direction, title }: { direction: "up" | "across"; title: string }): JSX.Element {
  return (
    <div class={`axis ${direction}`} aria-hidden="true">
      <b>{title}</b>
      {TICKS.map((limit) => (
        <span key={limit} class="tick" style={{ "--along": along(limit) }}>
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
      failed: () => warn("The steering chart could not be worked out."),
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
        The answer for every pair of limits. Move over it to preview a trip; press, drag or use the arrow keys
        to set the limits.
      </p>
      <div class="chart" aria-busy={!fresh?.isFinished} data-drawn={fresh && ""}>
        <Axis direction="up" title="right limit" />
        <div class="plot">
          {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: there is no role for a slider in two directions */}
          <canvas
            ref={canvas}
            role="application"
            tabIndex={0}
            aria-label="Steering chart. The left and right arrows steer further left or less; up and down do the same for the right."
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
              <b>Sharpening: {percentExact(fresh)}% exact</b>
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
          "Working out all 32,400 answers…"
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
