import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** Compressed before it becomes base64, which a server's gzip could not undo as well. */
const packedWasm = {
  name: "packed-wasm",
  resolveId: (id) => (id === "virtual:wasm" ? "\0wasm" : undefined),
  load(id) {
    if (id !== "\0wasm") return undefined;
    const bytes = readFileSync(new URL("wasm/biotrip_bg.wasm", import.meta.url));
    return `export default "${gzipSync(bytes, { level: 9 }).toString("base64")}"`;
  },
};

export default defineConfig({
  plugins: [packedWasm, viteSingleFile()],
  build: { modulePreload: false, target: "es2022" },
});
