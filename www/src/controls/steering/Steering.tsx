// The controls for the left and right limits: a dial with a wedge to drag, two sliders and two number fields.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { bounds, type Edit, type Limits, type Side } from "../../engine";
import { followLimitStretches, limitStretches } from "../../state/work/stretches";
import { current, edit, endGroup, summary, tryEdit } from "../../state/work/work";
import { followDrag, isPlainPress } from "../dragging";
import { NumberField } from "../NumberField";
import { Presets } from "./Presets";
import { TurnTimes } from "./TurnTimes";

/** The dial's radius, in the units of its SVG view box. */
const RADIUS = 42;
const SIDES: Side[] = ["left", "right"];

function withLimit(side: Side, degrees: number, apply: (wanted: Edit) => void): void {
  const limits = current.value?.limits;
  if (limits && limits[side] !== degrees) apply({ kind: "limits", limits: { ...limits, [side]: degrees } });
}

function setLimit(side: Side, degrees: number): void {
  withLimit(side, degrees, (wanted) => edit(wanted, `limit ${side}`));
}

/** Returns the point where one side of the wedge meets the dial's rim. On the dial, the tractor faces up. */
function wedgeCorner(limits: Limits, side: Side): [number, number] {
  const radians = (limits[side] * Math.PI) / 180;
  return [(side === "left" ? -RADIUS : RADIUS) * Math.sin(radians), -RADIUS * Math.cos(radians)];
}

function dragKnob(side: Side, press: PointerEvent & { currentTarget: SVGElement }): void {
  const knob = press.currentTarget;
  const move = (event: PointerEvent): void => {
    const dial = knob.ownerSVGElement?.getBoundingClientRect();
    if (!dial) return;
    const [right, up] = [event.clientX - dial.x - dial.width / 2, dial.y + dial.height / 2 - event.clientY];
    const radians = Math.atan2(Math.max(side === "left" ? -right : right, 0), up);
    withLimit(side, Math.round((radians * 180) / Math.PI), tryEdit);
  };
  if (isPlainPress(press)) followDrag(press, knob, { move });
}

function Slider({ side, degrees }: { side: Side; degrees: number }): JSX.Element {
  // The browser keeps moving the slider's thumb after a drag is cancelled, so remember to ignore that input.
  const drag = useRef<"none" | "live" | "cancelled">("none");
  const setDrag = (next: typeof drag.current) => (): void => {
    drag.current = next;
  };
  const onPointerDown = (press: PointerEvent): void => {
    if (!isPlainPress(press)) return;
    followDrag(press, undefined, { finish: setDrag("none"), cancel: setDrag("cancelled") });
    drag.current = "live";
  };
  const onInput = (slider: HTMLInputElement): void => {
    if (drag.current === "none") setLimit(side, slider.valueAsNumber);
    else if (drag.current === "live") withLimit(side, slider.valueAsNumber, tryEdit);
    else slider.valueAsNumber = degrees;
  };
  return (
    <input
      type="range"
      aria-label={`Degrees of steering to the ${side}`}
      min={0}
      max={bounds().limit}
      value={degrees}
      disabled={!current.value}
      onPointerDown={onPointerDown}
      onInput={(event) => onInput(event.currentTarget)}
      // Firefox sends one more input event after the release, so a cancelled drag ends only after that event.
      onPointerUp={() => setTimeout(() => drag.current === "cancelled" && setDrag("none")())}
      onKeyDown={({ currentTarget }) => currentTarget.matches(":active") || setDrag("none")()}
      onBlur={() => endGroup()}
    />
  );
}

function Dial({ limits }: { limits: Limits }): JSX.Element {
  const arc = `A${RADIUS} ${RADIUS} 0 0 1`;
  return (
    <svg class="dial" viewBox="-52 -52 104 104" role="img" aria-label="Steering wedge">
      <circle class="ring" r={RADIUS} />
      <path
        class="sector"
        d={`M0 0L${wedgeCorner(limits, "left")}${arc} 0 ${-RADIUS}${arc} ${wedgeCorner(limits, "right")}Z`}
      />
      <path class="ahead" d={`M0 0V${-RADIUS}`} />
      <path class="pointer" d="M0 -11 7 8 0 4-7 8Z" />
      {SIDES.map((side) => (
        <g
          key={side}
          transform={`translate(${wedgeCorner(limits, side)})`}
          onPointerDown={(event) => dragKnob(side, event)}
        >
          <circle class="knob" r={5.5} />
          <circle class="grip" r={13} />
        </g>
      ))}
    </svg>
  );
}

export function Steering(): JSX.Element {
  const limits = summary.value?.limits ?? { left: 90, right: 90 };
  const disabled = !current.value;
  useEffect(followLimitStretches, []);
  const most = bounds().limit;
  return (
    <section class="steering" aria-label="Steering">
      <Dial limits={limits} />
      {SIDES.map((side) => {
        const label = side === "left" ? "Left limit" : "Right limit";
        return (
          <div class="limit" key={side}>
            <span aria-hidden="true">{label}</span>
            <NumberField
              {...{ label, disabled }}
              value={limits[side]}
              unit="°"
              min={0}
              max={most}
              onChange={(degrees) => setLimit(side, degrees)}
            />
            <div class="slider">
              <Slider side={side} degrees={limits[side]} />
              {limitStretches.value?.[side].slice(1).map(({ from }) => (
                <span key={from} class="change" style={{ "--share": from / most }} />
              ))}
            </div>
          </div>
        );
      })}
      <Presets />
      <TurnTimes />
    </section>
  );
}
