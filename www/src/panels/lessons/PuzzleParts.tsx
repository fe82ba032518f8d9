// A puzzle on a lesson page: its rule, the verdict on the current map, the editing controls and the hint.
import type { JSX } from "preact";
import { ExitTable } from "../../controls/junction/ExitTable";
import { TurnTable } from "../../controls/junction/TurnTable";
import { Steering } from "../../controls/steering/Steering";
import { TurnTimeFields } from "../../controls/steering/TurnTimes";
import type { Editable, Puzzle } from "../../engine";
import { judgement } from "../../state/activity/judgement";
import { isEdited, restoreLessonMap } from "../../state/activity/lesson";
import { select, selected, selectedDetails } from "../../state/stage/selection";
import { retype, summary } from "../../state/work/work";
import { Paragraphs } from "../RichText";
import { Verdict } from "../Verdict";

/** Lets the student pick a junction and edit its angles, times or bans. */
function JunctionControls({ edit }: { edit: Editable }): JSX.Element {
  const details = selectedDetails.value;
  const junctions = Array.from({ length: summary.value?.junctions ?? 0 }, (_, index) => index + 1);
  return (
    <div class={`inspector ${edit}`}>
      <label>
        Click a junction{edit === "angles" && " and drag a road's handle"}, or pick one:{" "}
        <select
          value={selected.value ?? ""}
          onChange={(event) => select(Number(event.currentTarget.value) || undefined)}
        >
          <option value="">none</option>
          {junctions.map((junction) => (
            <option key={junction} value={junction}>
              {junction}
            </option>
          ))}
        </select>
      </label>
      {details && edit !== "bans" && <ExitTable exits={details.exits} />}
      {details && edit === "bans" && details.turns && <TurnTable details={details} turns={details.turns} />}
      {details && edit === "bans" && !details.turns && <p>The biostation allows every turn.</p>}
    </div>
  );
}

function Controls({ edit }: { edit: Editable }): JSX.Element {
  if (edit === "limits") return <Steering />;
  return edit === "turn-times" ? <TurnTimeFields /> : <JunctionControls edit={edit} />;
}

export function PuzzleParts({
  puzzle: { challenge, rule, hint, solution },
}: {
  puzzle: Puzzle;
}): JSX.Element {
  const verdict = judgement.value;
  return (
    <>
      <p class="soft">{rule}</p>
      {verdict && (
        <Verdict
          isRight={verdict.is_solved}
          heading={verdict.is_solved ? "Solved!" : "Not yet."}
          text={verdict.words}
        />
      )}
      <Controls edit={challenge.edit} />
      {isEdited.value && (
        <button type="button" class="link" onClick={restoreLessonMap}>
          Start again
        </button>
      )}
      {!verdict?.is_solved && (
        <details>
          <summary>Hint</summary>
          <Paragraphs text={hint} />
          <button type="button" class="link" onClick={() => retype(solution)}>
            Show a solution
          </button>
        </details>
      )}
    </>
  );
}
