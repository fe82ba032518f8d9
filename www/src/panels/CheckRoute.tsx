import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { submitting } from "../controls/events";
import { isCrash, studio } from "../engine";
import { checked, driveRoute } from "../state/activity/drive";

export const ROUTE_FIELD = "route";

export function CheckRoute(): JSX.Element {
  const [complaint, setComplaint] = useState<string>();
  const check = (form: HTMLFormElement): void => {
    try {
      const route = studio.check_route(String(new FormData(form).get("route")));
      if (route) driveRoute(route);
      setComplaint(undefined);
    } catch (error) {
      if (isCrash(error) || !(error instanceof Error)) throw error;
      setComplaint(error.message);
    }
  };
  const verdict = complaint ?? checked.value?.sentence;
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
        {verdict && (
          <p class={!complaint && checked.value?.is_trip ? "note good" : "note error"}>{verdict}</p>
        )}
      </div>
    </form>
  );
}
