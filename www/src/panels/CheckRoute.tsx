// The "Check my route" form, which drives a list of junctions that the user types.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { submitting } from "../controls/events";
import { isCrash, model } from "../engine";
import { checked, driveFromStart, driveRoute, exits } from "../state/activity/drive";
import { until } from "../state/until";
import { Verdict } from "./Verdict";

export const ROUTE_FIELD = "route";

/** The reason why the typed text is not a route. It is cleared when the tractor moves or the drive restarts. */
const complaint = until<string | undefined>([exits], undefined);

/** The message about the typed route: an error, or the result of driving it. */
export const routeVerdict = computed(() => complaint.value ?? checked.value?.sentence);

export function CheckRoute(): JSX.Element {
  const check = (form: HTMLFormElement): void => {
    try {
      const route = model.check_route(String(new FormData(form).get("route")));
      if (route) driveRoute(route);
    } catch (error) {
      if (isCrash(error) || !(error instanceof Error)) throw error;
      // Otherwise the previous route's time would be shown beside the error.
      driveFromStart();
      complaint.value = error.message;
    }
  };
  const verdict = routeVerdict.value;
  return (
    <form class="stacked" {...submitting(check)}>
      <label for={ROUTE_FIELD}>Check my route</label>
      <div class="row">
        <input
          id={ROUTE_FIELD}
          name="route"
          placeholder="junctions, like 1 3 4 1"
          autocomplete="off"
          required
        />
        <button type="submit">Drive</button>
      </div>
      <div aria-live="polite">
        {verdict && <Verdict isRight={checked.value?.is_trip ?? false} text={verdict} />}
      </div>
    </form>
  );
}
