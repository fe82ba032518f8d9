// Starts the wasm module (the "engine"). The rest of the page imports the module only through this file.
import init, { type PageModelHandle } from "../../wasm/biotrip";
import { moduleBytes } from "./unpacking";

export * from "../../wasm/biotrip";

/** The Rust page model of the workspace that is on the screen. */
export let model: PageModelHandle;
export let compiled: WebAssembly.Module;

export async function startEngine(): Promise<void> {
  compiled = await WebAssembly.compile(await moduleBytes());
  await init({ module_or_path: compiled });
}

export function selectModel(shown: PageModelHandle): void {
  model = shown;
}

/**
 * Returns whether an error is a Rust panic rather than an ordinary error. It compares the name instead of using
 * `instanceof`, because the browser may not define `WebAssembly`.
 */
export const isCrash = (error: unknown): boolean => error instanceof Error && error.name === "RuntimeError";

/** Formats a time, such as "7 min", or "12 min 5 s" on a map that counts seconds. */
export const duration = (amount: number): string => model.duration(amount);
