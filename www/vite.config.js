import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { notices } from "./scripts/notices.js";
import { rebuildRust } from "./scripts/rebuild-rust.js";

/** Compressed before it becomes base64, which a server's gzip could not undo as well. */
const packedWasm = (level) => ({
  name: "packed-wasm",
  resolveId: (id) => (id === "virtual:wasm" ? "\0wasm" : undefined),
  load(id) {
    if (id !== "\0wasm") return undefined;
    const bytes = readFileSync(new URL("wasm/biotrip_bg.wasm", import.meta.url));
    return `export default "${gzipSync(bytes, { level }).toString("base64")}"`;
  },
});

/** In development the scripts, the worker and the reloads come from the server. The built page reaches nothing. */
const allowDevServer = {
  name: "allow-dev-server",
  apply: "serve",
  transformIndexHtml: (html) =>
    html
      .replace("script-src", "connect-src 'self'; script-src 'self'")
      .replace("worker-src", "worker-src 'self'"),
};

export default defineConfig(({ mode }) => {
  const release = mode === "production";
  return {
    plugins: [packedWasm(release ? 9 : 1), notices, viteSingleFile(), allowDevServer, rebuildRust],
    build: { modulePreload: false, target: "es2022", minify: release, reportCompressedSize: release },
  };
});
