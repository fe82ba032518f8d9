// The table of the selected junction's roads, in which their angles and times can be edited.
import type { JSX } from "preact";
import { bounds, type ExitDetails } from "../../engine";
import { hover, unhover } from "../../state/stage/pointer";
import { focusAngle } from "../../state/stage/ring";
import { unit } from "../../state/work/unit";
import { edit } from "../../state/work/work";
import { IconButton } from "../IconButton";
import { NumberField } from "../NumberField";

function ExitRow({ row, number }: { row: ExitDetails; number: number }): JSX.Element {
  const name = `exit ${number}, to ${row.to}`;
  const minutesField = (label: string, exit: number, value: number): JSX.Element => (
    <NumberField
      {...{ label, value }}
      unit={unit.value.symbol}
      min={0}
      max={bounds().minutes}
      onChange={(minutes) => edit({ kind: "minutes", exit, minutes }, `minutes ${exit}`)}
    />
  );
  return (
    <tr onPointerEnter={() => hover({ kind: "exit", exit: row.exit })} onPointerLeave={unhover}>
      <th scope="row">
        <span class="hidden">junction </span>
        <span class="junction-disc" title={row.street?.[0]}>
          {row.to}
        </span>
      </th>
      <td onFocusIn={() => focusAngle(row.exit)} onFocusOut={() => focusAngle(undefined)}>
        <NumberField
          label={`Angle of ${name}`}
          value={row.degrees}
          unit="°"
          min={-360}
          max={720}
          onChange={(degrees) => edit({ kind: "angle", exit: row.exit, degrees }, `angle ${row.exit}`)}
        />
      </td>
      <td>{minutesField(`${unit.value.heading} along ${name}`, row.exit, row.minutes)}</td>
      <td>{minutesField(`${unit.value.heading} back along ${name}`, row.twin, row.minutes_back)}</td>
      <td>
        <IconButton
          icon="bin"
          label={`Delete ${name}`}
          onClick={() => edit({ kind: "remove-road", exit: row.exit })}
        />
      </td>
    </tr>
  );
}

export function ExitTable({ exits }: { exits: ExitDetails[] }): JSX.Element {
  return (
    <table class="exits">
      <thead>
        <tr>
          <th>Road to</th>
          <th>Exit angle</th>
          <th>Time there</th>
          <th>Time back</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {exits.map((row, index) => (
          <ExitRow key={row.exit} row={row} number={index + 1} />
        ))}
      </tbody>
    </table>
  );
}
