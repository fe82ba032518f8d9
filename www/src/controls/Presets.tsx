// The two questions that a class asks of its own streets, one click each.
import type { JSX } from "preact";
import { current, edit } from "../state/work";

/** Streets bend, so this much to the left still counts as straight on. */
const NO_LEFT_TURN = 30;
const USUAL_LIMIT = 135;

export function Presets(): JSX.Element | null {
  if (current.value?.credit === undefined) return null;
  const { limits, allows_u_turns } = current.value;
  const turnsLeft = limits.left > NO_LEFT_TURN;
  return (
    <div class="row presets">
      <button
        type="button"
        aria-pressed={!turnsLeft}
        title={`Sets the left limit to ${NO_LEFT_TURN}°, which still lets the tractor follow a bend`}
        onClick={() =>
          edit({ kind: "limits", limits: { ...limits, left: turnsLeft ? NO_LEFT_TURN : USUAL_LIMIT } })
        }
      >
        No left turns
      </button>
      <button
        type="button"
        aria-pressed={!allows_u_turns}
        title="The tractor may not turn round, even at a dead end"
        onClick={() => edit({ kind: "u-turns", allowed: !allows_u_turns })}
      >
        No U-turns
      </button>
    </div>
  );
}
