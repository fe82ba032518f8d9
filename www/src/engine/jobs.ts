// Runs slow jobs in web workers. Wasm cannot be interrupted, so cancelling a job terminates its worker.
import { compiled, model } from ".";
import type { ChartBounds, JobInput, JobRequest, Jobs } from "./worker";
import JobWorker from "./worker?worker&inline";

/**
 * The largest input after which a worker is reused. A worker's memory never shrinks, so a worker that has held a large
 * map is terminated.
 */
const MAX_INPUT_FOR_REUSE = 500_000;

let idle: Worker | undefined;

type Listeners<Result> = {
  finished: (result: Result) => void;
  failed: () => void;
  progress?: (done: number) => void;
  draft?: (bounds: ChartBounds) => void;
};

type Message<Result> = { done: number } | ChartBounds | { result: Result };

/** Starts a job. Its input is `given`, or else the last valid text. Returns a function that cancels the job. */
export function startJob<Job extends keyof Jobs>(
  job: Job,
  listeners: Listeners<ReturnType<Jobs[Job]>>,
  given?: JobInput<Job>,
): () => void {
  const input: JobInput = given ?? model.valid_text() ?? "";
  const transfer = typeof input !== "string" && "bytes" in input ? [input.bytes] : [];
  const size =
    typeof input === "string" ? input.length : "text" in input ? input.text.length : input.bytes.byteLength;
  let worker: Worker | undefined = idle ?? new JobWorker();
  idle = undefined;
  const cancel = (): void => {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    worker = undefined;
  };
  worker.onerror = (event): void => {
    event.preventDefault();
    cancel();
    listeners.failed();
  };
  worker.onmessage = ({ data }: MessageEvent<Message<ReturnType<Jobs[Job]>>>): void => {
    if (!("result" in data)) {
      if ("done" in data) listeners.progress?.(data.done);
      else listeners.draft?.(data);
      return;
    }
    if (!idle && size <= MAX_INPUT_FOR_REUSE) [idle, worker] = [worker, undefined];
    cancel();
    listeners.finished(data.result);
  };
  worker.postMessage({ module: compiled, job, input } satisfies JobRequest, transfer);
  return cancel;
}
