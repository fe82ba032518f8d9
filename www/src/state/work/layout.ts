// The background job that lays out a large map.
import { signal } from "@preact/signals";
import { startJob } from "../../engine/jobs";
import { warn } from "../frame/notice";
import { readOnly } from "../readOnly";
import { showView } from "../stage/view";
import { acceptPositions } from "./work";

const own = {
  /** The progress of the layout, from 0 to 1. */
  layoutProgress: signal(0),
};
export const { layoutProgress } = readOnly(own);

/** Starts the layout job. Returns a function that cancels it. */
export function startLayout(shapeRevision: number): () => void {
  own.layoutProgress.value = 0;
  return startJob("positions", {
    progress: (done) => {
      own.layoutProgress.value = done;
    },
    finished: (positions) => acceptPositions(shapeRevision, positions),
    failed: () => {
      showView("route");
      warn("The whole map could not be laid out. The answer and the Trip only view still work.");
    },
  });
}
