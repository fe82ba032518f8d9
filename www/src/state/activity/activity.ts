// The activity: the one thing that the user is doing now. Each panel keeps its own progress while another panel is
// chosen. The rest of the page reads the activity's properties, and never checks which activity it is.
import { computed, type ReadonlySignal } from "@preact/signals";
import type { SearchStep, Target } from "../../engine";
import { panel } from "../frame/panel";
import { driveTimeline, exits, takeTowards } from "./drive";
import { course, lessonTimeline } from "./lesson";
import { raceTimeline } from "./race";
import { searchSoFar, searchTimeline } from "./search";
import type { Timeline } from "./timeline";
import { tripTimeline } from "./trip";

export type Activity = {
  timeline: Timeline;
  /**
   * Handles every click on the map. While this is set, the map cannot be edited and panels cannot highlight things on
   * it.
   */
  onMapClick?: (target: Target) => void;
  /** The set of keyboard shortcuts that the activity adds. */
  keys?: "lesson" | "drive";
  /** Whether the activity chooses the view and has its own controls. If so, the usual controls are hidden. */
  hasOwnControls?: true;
  /** The current step of the search. Only the search activity has this, so that the others do not pay to compute it. */
  search?: ReadonlySignal<SearchStep | undefined>;
};

const TRIP: Activity = { timeline: tripTimeline };
const DRIVE: Activity = { timeline: driveTimeline, onMapClick: takeTowards, keys: "drive" };
const SEARCH: Activity = { timeline: searchTimeline, search: searchSoFar };
const LESSON: Activity = { timeline: lessonTimeline, keys: "lesson", hasOwnControls: true };

export const activity = computed((): Activity => {
  switch (panel.value) {
    case "trip":
      return exits.value ? DRIVE : TRIP;
    case "search":
      return SEARCH;
    case "compare":
      return { timeline: raceTimeline.value ?? tripTimeline };
    case "chart":
      return TRIP;
    case "lessons":
      return course.value ? LESSON : TRIP;
  }
});

export const timeline = computed(() => activity.value.timeline);
export const search = computed(() => activity.value.search?.value);
/** Whether the map can be edited and highlighted, which is true unless the activity handles the map's clicks. */
export const mapIsFree = computed(() => activity.value.onMapClick === undefined);
