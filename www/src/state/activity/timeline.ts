import type { Overlay } from "../../engine";

/** What the player runs, and the picture shows. */
export type Timeline = {
  /** The tractor glides along legs. Steps are whole, are read one at a time, and have no tractor to follow. */
  counts: "legs" | "steps";
  /** For a film of it: a name, and the first frame. */
  film: { name: string; overlay: Overlay };
  overlay: () => Overlay;
  step: () => number;
  /** Nothing on a map that gives it nothing to run. */
  last: () => number | undefined;
  /** Whether the user may run it; without this, always. */
  plays?: () => boolean;
  moveTo: (step: number) => void;
  /** Plays on for so long. Returns whether it has come to a stop on the way. */
  advance: (seconds: number) => boolean;
};
