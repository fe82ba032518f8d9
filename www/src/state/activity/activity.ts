// What the user is doing, which is one thing at a time. Each panel keeps its own progress while another is chosen.
// The rest of the page asks the activity how to behave, and never which activity it is.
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
  /** Takes every click on the map. Meanwhile the map cannot be edited, and panels cannot point things out on it. */
  onMapClick?: (target: Target) => void;
  /** The set of keyboard shortcuts that it adds. */
  keys?: "lesson" | "drive";
  /** Whether it chooses the view and brings its own controls, so that the usual ones are hidden. */
  hasOwnControls?: true;
  /** The current step of the search that it shows. No other activity pays for working that out. */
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
/** Whether the map is free to be edited and pointed at, because the activity does not take its clicks. */
export const mapIsFree = computed(() => activity.value.onMapClick === undefined);
