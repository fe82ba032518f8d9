// A worker that runs the slow jobs on its own instance of the wasm module.
import {
  draw_thumbnail,
  find_angle_stretches,
  find_chart,
  find_limit_stretches,
  find_positions,
  find_widening,
  type ImportedMap,
  import_map,
  initSync,
} from "../../wasm/biotrip";

const progress = (done: number): void => postMessage({ done });
const draft = (atLeast: Float64Array, atMost: Float64Array): void => postMessage({ atLeast, atMost });

function importMap(file: { bytes: ArrayBuffer; name: string }): ImportedMap | { refusal: string } {
  try {
    return import_map(new Uint8Array(file.bytes), file.name, progress);
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError || !(error instanceof Error)) throw error;
    return { refusal: error.message };
  }
}

const jobs = {
  positions: (text: string) => find_positions(text, progress),
  chart: (text: string) => find_chart(text, draft),
  limits: find_limit_stretches,
  angles: ({ text, listings }: { text: string; listings: Uint32Array }) =>
    find_angle_stretches(text, listings),
  widening: find_widening,
  import: importMap,
  thumbnail: (map: { text: string; positions: Float64Array | undefined; dark: boolean }) =>
    draw_thumbnail(map.text, map.positions, map.dark),
};

/** Lower and upper bounds on each cell of a chart. A cell is known exactly when its two bounds are equal. */
export type ChartBounds = { atLeast: Float64Array; atMost: Float64Array };
export type Jobs = typeof jobs;
export type JobInput<Job extends keyof Jobs = keyof Jobs> = Parameters<Jobs[Job]>[0];
export type JobRequest = { module: WebAssembly.Module; job: keyof Jobs; input: JobInput };

addEventListener("message", ({ data: { module, job, input } }: MessageEvent<JobRequest>) => {
  initSync({ module });
  // The cast is safe, because the signature of `startJob` matches each job to its type of input.
  const result = jobs[job](input as never);
  const transfer = typeof result === "object" && "positions" in result ? [result.positions.buffer] : [];
  postMessage({ result }, { transfer });
});
