// A Vite plugin for `cargo xtask dev`: rebuilds the wasm module when Rust source changes, and reloads the page.
import { spawn } from "node:child_process";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const SOURCES = ["src", "Cargo.toml", "Cargo.lock"].map(inProject);
/** How long to wait for more changes, so that saving several files at once starts only one build. */
const DEBOUNCE_MS = 100;

/** Builds the wasm module. Resolves to the compiler's output if the build fails, and otherwise to `undefined`. */
function compile() {
  return new Promise((resolve) => {
    const cargo = spawn("cargo", ["xtask", "wasm"], {
      cwd: inProject(""),
      stdio: ["ignore", "inherit", "pipe"],
    });
    let output = "";
    cargo.stderr.setEncoding("utf8").on("data", (text) => {
      process.stderr.write(text);
      output += text;
    });
    cargo.on("error", (error) => resolve(error.message));
    cargo.on("close", (status) => resolve(status === 0 ? undefined : output || "The build was stopped."));
  });
}

export const rebuildRust = {
  name: "rebuild-rust",
  apply: "serve",
  // Vite must not watch the build's output: the page may reload only after both the module and its bindings are
  // written.
  config: () => ({ server: { watch: { ignored: [`${inProject("www/wasm")}/**`] } } }),
  async configureServer({ watcher, ws, environments }) {
    let failure;
    const showFailure = () => ws.send({ type: "error", err: { message: failure, stack: "" } });
    const rebuild = async () => {
      failure = await compile();
      if (failure) return showFailure();
      environments.client.moduleGraph.invalidateAll();
      ws.send({ type: "full-reload" });
    };
    let builds = rebuild();
    let timer;
    watcher.add(SOURCES).on("all", (_event, path) => {
      if (!SOURCES.some((source) => `${path}${sep}`.startsWith(`${source}${sep}`))) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        builds = builds.then(rebuild);
      }, DEBOUNCE_MS);
    });
    ws.on("connection", () => failure && showFailure());
    await builds;
  },
};
