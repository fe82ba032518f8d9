import type { Overlay } from "../../engine";

/** A sequence of steps that the player runs and the picture shows. */
export type Timeline = {
  /**
   * The unit of the timeline. With "legs", the tractor moves smoothly and the position can be a fraction. With "steps",
   * the position is a whole number and there is no tractor to follow.
   */
  counts: "legs" | "steps";
  /** The file name and the first frame to use when the timeline is exported as an animation. */
  film: { name: string; overlay: Overlay };
  overlay: () => Overlay;
  step: () => number;
  /** Returns the last step, or `undefined` if there is nothing to play on this map. */
  last: () => number | undefined;
  /** Returns whether the user may play the timeline. If this is omitted, they always may. */
  plays?: () => boolean;
  moveTo: (step: number) => void;
  /** Moves forward by `seconds` of playing time. Returns whether it reached a point where the player should pause. */
  advance: (seconds: number) => boolean;
};
