// The table of all turns at the selected junction. Clicking a cell bans or allows its turn, and pointing at a cell
// highlights the turn on the map.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { ExitDetails, JunctionDetails, TurnCell, TurnTable as Turns, TurnVerdict } from "../../engine";
import { hover, unhover } from "../../state/stage/pointer";
import { type Turn, toggleBan } from "../../state/work/signs";
import { style } from "../../state/work/style";

const VERDICTS: Record<TurnVerdict, { words: string; path: string }> = {
  allowed: { words: "allowed", path: "M2 6.5l3 3 5-7" },
  "too-sharp": { words: "too sharp", path: "M2.5 2.5l7 7m0-7l-7 7" },
  banned: { words: "banned", path: "M1 6a5 5 0 1 0 10 0a5 5 0 1 0-10 0M2.5 2.5l7 7" },
};

/** The sharpest bend that a turn's arrow is drawn with, in degrees. Any sharper, and its head would touch its shaft. */
const MAX_ARROW_BEND = 125;

const isUTurn = (degrees: number): boolean => Math.abs(degrees) === 180;

function VerdictMark({ verdict }: { verdict: TurnVerdict }): JSX.Element {
  return (
    <svg class={`verdict-mark ${verdict}`} viewBox="0 0 12 12" aria-hidden="true">
      <path d={VERDICTS[verdict].path} />
    </svg>
  );
}

/** An arrow that shows a turn as the driver sees it, arriving from the bottom. */
function TurnArrow({ degrees }: { degrees: number }): JSX.Element {
  const bend = Math.min(Math.abs(degrees), MAX_ARROW_BEND);
  return (
    <svg class="turn-arrow" viewBox="-7 -7 14 14" aria-hidden="true">
      <g transform={`scale(${degrees < 0 ? -1 : 1} 1) translate(${Math.min(bend / 18, 4)} ${1 - bend / 25})`}>
        {isUTurn(degrees) ? (
          <path d="M0 10V2a3.5 3.5 0 0 0-7 0v7m-2.5-2.5l2.5 2.5 2.5-2.5" />
        ) : (
          <>
            <path d={`M0 0V${5 + bend / 25}`} />
            <path transform={`rotate(${-bend})`} d={`M0 0V${-7 - bend / 45}m-2.5 2.5l2.5-2.5 2.5 2.5`} />
          </>
        )}
      </g>
    </svg>
  );
}

/** The heading of a row or a column: what is displayed, and what a screen reader says. */
type Header = { shown: JSX.Element; spoken: string };

function headerOf(road: ExitDetails, exits: ExitDetails[], way: "from" | "to"): Header {
  if (road.street) {
    const [name, [compassDirection]] = road.street;
    const shown = (
      <>
        <small>{way === "from" ? `from the ${compassDirection}, on` : `to ${compassDirection}`}</small>{" "}
        <span class="street" title={name}>
          {name}
        </span>
      </>
    );
    return { shown, spoken: `${name} (${compassDirection})` };
  }
  const isAmbiguous = exits.some((other) => other !== road && other.to === road.to);
  const which = isAmbiguous && `exit ${exits.indexOf(road) + 1}`;
  const shown = (
    <>
      <small>{way}</small> <span class="junction-disc">{road.to}</span>
      {which && <small class="which"> {which}</small>}
    </>
  );
  return { shown, spoken: which ? `${road.to} (${which})` : `${road.to}` };
}

const turnOf = (arrival: number, { exit, verdict }: TurnCell): Turn => ({
  arrival,
  exit,
  banned: verdict === "banned",
});

type CellProps = { arrival: number; cell: TurnCell; name: string; onPoint: (turn?: Turn) => void };

function Cell({ arrival, cell, name, onPoint }: CellProps): JSX.Element {
  const [turn, { degrees, label, verdict, time }] = [turnOf(arrival, cell), cell];
  return (
    <td>
      <button
        type="button"
        class={verdict}
        aria-label={`Ban ${name}: ${label}, ${VERDICTS[verdict].words}${time ? `, ${time}` : ""}`}
        aria-pressed={turn.banned}
        onClick={() => toggleBan(turn)}
        onPointerEnter={() => onPoint(turn)}
        onFocus={() => onPoint(turn)}
        onPointerLeave={() => onPoint()}
        onBlur={() => onPoint()}
      >
        <span>
          <TurnArrow degrees={degrees} />
          {Math.abs(degrees)}°
        </span>
        <span>
          <VerdictMark verdict={verdict} />
          {time && <small>{time}</small>}
        </span>
      </button>
    </td>
  );
}

/**
 * Returns a setter for the turn to highlight on the map. The turn is looked up again on each render, because a click or
 * an undo can ban or allow it while the pointer stays on its cell.
 */
function useHighlightedTurn({ rows }: Turns): (turn?: Turn) => void {
  const [pointed, setPointed] = useState<Turn>();
  const cell = rows
    .find(({ arrival }) => arrival === pointed?.arrival)
    ?.cells.find(({ exit }) => exit === pointed?.exit);
  useLayoutEffect(() => {
    if (!pointed || !cell) return undefined;
    hover({ kind: "turn", ...turnOf(pointed.arrival, cell) });
    return unhover;
  }, [pointed, cell]);
  return setPointed;
}

type Props = { details: JunctionDetails; turns: Turns };

export function TurnTable({ details: { junction, exits }, turns }: Props): JSX.Element {
  const onPoint = useHighlightedTurn(turns);
  const headings = (way: "from" | "to", isIncluded: (road: ExitDetails) => boolean): Header[] =>
    exits.filter(isIncluded).map((road) => headerOf(road, exits, way));
  const columns = headings("to", ({ exit }) => turns.columns.includes(exit));
  const rows = headings("from", ({ twin }) => turns.rows.some(({ arrival }) => arrival === twin));
  if (columns.length === 0 || rows.length === 0) return <p class="soft">No turns are possible here.</p>;
  const via = style.value.numbered ? ` → ${junction} → ` : " → ";
  return (
    <div class={style.value.numbered ? "turn-table" : "turn-table named"}>
      <table aria-label="Turns">
        <thead>
          <tr>
            <td />
            {columns.map(({ shown }, index) => (
              <th key={index} scope="col">
                {shown}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {turns.rows.map(({ arrival, cells }, row) => (
            <tr key={arrival}>
              <th scope="row">{rows[row]?.shown}</th>
              {cells.map((cell, column) => (
                <Cell
                  key={cell.exit}
                  name={`${rows[row]?.spoken}${via}${columns[column]?.spoken}`}
                  {...{ arrival, cell, onPoint }}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="turn-key">
        {(["allowed", "too-sharp", "banned"] as const).map((verdict) => (
          <small key={verdict}>
            <VerdictMark verdict={verdict} /> {VERDICTS[verdict].words}
          </small>
        ))}
      </p>
    </div>
  );
}
