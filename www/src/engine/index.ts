// Starts the wasm module, and is the page's one door to it.
import init, { type PageModelHandle } from "../../wasm/biotrip";
import { moduleBytes } from "./unpacking";

export * from "../../wasm/biotrip";

/** The Rust side of the workspace that is on the screen. */
export let model: PageModelHandle;
export let compiled: WebAssembly.Module;

export async function startEngine(): Promise<void> {
  compiled = await WebAssembly.compile(await moduleBytes());
  await init({ module_or_path: compiled });
}

export function selectModel(shown: PageModelHandle): void {
  model = shown;
}

/** A panic, as against a refusal. By name, since the browser may have no `WebAssembly` at all. */
export const isCrash = (error: unknown): boolean => error instanceof Error && error.name === "RuntimeError";

/** "7 min", or "12 min 5 s" on a map that counts seconds. */
export const duration = (amount: number): string => model.duration(amount);
