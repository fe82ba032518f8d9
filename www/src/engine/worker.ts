// Runs the slow jobs on a second instance of the wasm module.
import { find_chart, find_positions, find_widening, initSync } from "../../wasm/biotrip";

const jobs = {
  positions: (text: string) => find_positions(text, (done) => postMessage({ done })),
  chart: find_chart,
  widening: find_widening,
};

export type Jobs = typeof jobs;
export type JobRequest = { module: WebAssembly.Module; job: keyof Jobs; text: string };

addEventListener("message", ({ data: { module, job, text } }: MessageEvent<JobRequest>) => {
  initSync({ module });
  postMessage({ result: jobs[job](text) });
});
