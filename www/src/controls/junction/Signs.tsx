// The controls for the signs at the selected junction: banned turns, and one-way or closed roads.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { ExitDetails, JunctionDetails } from "../../engine";
import { hover, unhover } from "../../state/stage/pointer";
import { directionsOf } from "../../state/work/signs";
import { TurnTable } from "./TurnTable";

/**
 * Whether "One-way and closed roads" is expanded. This is shared, so it stays open when another junction is selected.
 */
const isExpanded = signal(false);

type Props = { junction: number; row: ExitDetails; number: number };

function RoadDirections({ junction, row, number }: Props): JSX.Element {
  const directions = directionsOf({ ...row, from: junction });
  return (
    <li onPointerEnter={() => hover({ kind: "exit", exit: row.exit })} onPointerLeave={unhover}>
      {row.street && (
        <b>
          {row.street[0]}, to the {row.street[1][0]}
        </b>
      )}
      <div class="row">
        {!row.street && <span class="junction-disc">{row.to}</span>}
        <select
          aria-label={`Direction of exit ${number}, to ${row.to}`}
          value={directions.findIndex(({ isCurrent }) => isCurrent)}
          onChange={(event) => directions[event.currentTarget.selectedIndex]?.choose()}
        >
          {directions.map(({ label }, index) => (
            <option key={index} value={index}>
              {label}
            </option>
          ))}
        </select>
      </div>
    </li>
  );
}

export function Signs({ details }: { details: JunctionDetails }): JSX.Element {
  const { junction, exits, turns } = details;
  return (
    <>
      {turns ? (
        <>
          <h3>
            Turns <small>Pick one to ban or allow it</small>
          </h3>
          <TurnTable {...{ details, turns }} />
        </>
      ) : (
        <p class="soft">The biostation allows every turn.</p>
      )}
      <details
        class="signs"
        open={isExpanded.value}
        onToggle={({ currentTarget: list }) => {
          // In a phone's drawer, the list would otherwise open below the visible area.
          if (list.open && !isExpanded.value) list.scrollIntoView({ block: "nearest" });
          isExpanded.value = list.open;
        }}
      >
        <summary>One-way and closed roads</summary>
        {isExpanded.value && (
          <ul>
            {exits.map((row, index) => (
              <RoadDirections key={row.exit} {...{ junction, row }} number={index + 1} />
            ))}
          </ul>
        )}
      </details>
    </>
  );
}
