// Starts WebKitGTK with WebDriver. It has no headless mode, so it runs on its own virtual display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { withScratchHome } from "../scratchHome.js";

const ESCAPE = "\uE00C";
/** A hung command times out before the test does, so that the browser is still closed. */
const COMMAND_TIMEOUT_MS = 30_000;
const WITHOUT_GPU = { WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Writes the browser's settings files, and returns its command-line arguments. */
function writeSettings(folder, { textScale }) {
  mkdirSync(join(folder, "gtk-3.0"), { recursive: true });
  // The toolbar would keep the window wider than a phone.
  writeFileSync(join(folder, "gtk-3.0/gtk.css"), "* { min-width: 0; margin: 0; padding: 0; }");
  writeFileSync(join(folder, "browser.ini"), `[websettings]\ndefault-font-size=${16 * textScale}\n`);
  return ["--automation", `--config=${join(folder, "browser.ini")}`];
}

async function startDriver(path, folder) {
  const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1400x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(display.stdout, "data");
  const port = await freePort();
  const env = {
    ...withScratchHome(folder),
    ...WITHOUT_GPU,
    GDK_BACKEND: "x11",
    DISPLAY: `:${Number(number)}`,
  };
  const driver = spawn(path, [`--port=${port}`], { env, stdio: "ignore" });
  const send = async (method, route, body) => {
    const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(COMMAND_TIMEOUT_MS) };
    const response = await fetch(`http://127.0.0.1:${port}${route}`, request).catch((cause) => {
      throw new Error(`WebKit, ${route}: no answer`, { cause });
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${route}: ${value.error}: ${value.message}`);
    return value;
  };
  // The browser exits when its display is stopped.
  const stop = () => {
    driver.kill();
    display.kill();
  };
  return { send, stop };
}

async function startSession({ send, stop }, args, { width, height }) {
  await expect(() => send("GET", "/status")).toPass({ timeout: COMMAND_TIMEOUT_MS });
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { args } } };
  const session = `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
  const post = (route, body) => send("POST", session + route, body);
  const run = (script, ...values) =>
    post("/execute/sync", { script: `return (${script})(...arguments)`, args: values });
  const act = (type, ...actions) => post("/actions", { actions: [{ type, id: type, actions }] });

  const toolbar = await run(() => outerHeight - innerHeight);
  await post("/window/rect", { width, height: height + toolbar });
  return {
    visit: (url) => post("/url", { url }),
    run,
    move: ({ x, y }) => act("pointer", { type: "pointerMove", x: Math.round(x), y: Math.round(y) }),
    down: () => act("pointer", { type: "pointerDown", button: 0 }),
    up: () => act("pointer", { type: "pointerUp", button: 0 }),
    escape: () => act("key", { type: "keyDown", value: ESCAPE }, { type: "keyUp", value: ESCAPE }),
    close: () => send("DELETE", session).finally(stop),
  };
}

export async function startWebKit(path, screen, folder) {
  const args = writeSettings(folder, screen);
  const driver = await startDriver(path, folder);
  return startSession(driver, args, screen).catch((error) => {
    driver.stop();
    throw error;
  });
}
