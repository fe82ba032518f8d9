// The two limits, three ways: a wedge to drag, sliders and number fields.
import type { JSX } from "preact";
import { bounds, type Limits, type Side } from "../engine";
import { endGroup } from "../state/history";
import { current, edit, summary } from "../state/work";
import { NumberField } from "./NumberField";

const RADIUS = 42;
const SIDES: Side[] = ["left", "right"];

function setLimit(side: Side, degrees: number): void {
  const limits = current.value?.limits;
  if (limits && limits[side] !== degrees)
    edit({ kind: "limits", limits: { ...limits, [side]: degrees } }, `limit ${side}`);
}

/** The end of a wedge's edge. The dial's tractor heads up the screen. */
function edge(limits: Limits, side: Side): [number, number] {
  const radians = (limits[side] * Math.PI) / 180;
  return [(side === "left" ? -RADIUS : RADIUS) * Math.sin(radians), -RADIUS * Math.cos(radians)];
}

function drag(side: Side, event: PointerEvent & { currentTarget: SVGElement }): void {
  const dial = event.currentTarget.ownerSVGElement?.getBoundingClientRect();
  if (!dial || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
  const [right, up] = [event.clientX - dial.x - dial.width / 2, dial.y + dial.height / 2 - event.clientY];
  setLimit(side, Math.round((Math.atan2(Math.max(side === "left" ? -right : right, 0), up) * 180) / Math.PI));
}

function Dial({ limits }: { limits: Limits }): JSX.Element {
  const arc = `A${RADIUS} ${RADIUS} 0 0 1`;
  return (
    <svg class="dial" viewBox="-52 -52 104 104" role="img" aria-label="Steering wedge">
      <circle class="ring" r={RADIUS} />
      <path
        class="sector"
        d={`M0 0L${edge(limits, "left")}${arc} 0 ${-RADIUS}${arc} ${edge(limits, "right")}Z`}
      />
      <path class="ahead" d={`M0 0V${-RADIUS}`} />
      <path class="pointer" d="M0 -11 7 8 0 4-7 8Z" />
      {SIDES.map((side) => (
        <g
          key={side}
          transform={`translate(${edge(limits, side)})`}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => drag(side, event)}
          onLostPointerCapture={() => endGroup()}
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
            <input
              type="range"
              aria-label={`Degrees of steering to the ${side}`}
              min={0}
              max={most}
              value={limits[side]}
              disabled={disabled}
              onInput={(event) => setLimit(side, event.currentTarget.valueAsNumber)}
              onPointerUp={() => endGroup()}
              onBlur={() => endGroup()}
            />
          </div>
        );
      })}
    </section>
  );
}
