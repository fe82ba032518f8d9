// Helpers that the browser benchmarks share. Times are measured inside the page, from the event to the end of painting.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { Driver, dispatchPaste, projectFile, projectPath, serve } from "../../tests/driver.js";

export const cargo = (...args) =>
  execFileSync("cargo", args, { cwd: projectPath(""), encoding: "utf8", maxBuffer: 1e8, stdio: "pipe" });
export const generated = (kind, junctions, seed = 1) =>
  cargo(
    ..."run --release -- generate".split(" "),
    `--kind=${kind}`,
    `--junctions=${junctions}`,
    `--seed=${seed}`,
  );
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const report = (what, figure) => console.log(`| ${what} | ${figure} |`);

export const host = await serve({
  "/blank": ["text/html", "<!doctype html>"],
  "/biotrip.js": ["text/javascript", projectFile("www/wasm/biotrip.js")],
  "/biotrip.wasm": ["application/wasm", readFileSync(projectPath("www/wasm/biotrip_bg.wasm"))],
});

/**
 * Runs in the page, and defines the timing helpers as globals. `timed` runs animation frames at once, so that the wait
 * for the display is not included in the time.
 */
function instrument() {
  // These are declared here because only this function's source is sent to the page.
  const MICROTASK_TURNS = 20;
  const MEASURE_MS = 3000;
  // The ids of intercepted frames start far above the browser's own, so that cancelling one cancels no real frame.
  const FAKE_FRAME_IDS = 1e9;
  const request = window.requestAnimationFrame;
  window.until = (condition) =>
    new Promise((done) =>
      request(function look() {
        condition() ? done(performance.now()) : request(look);
      }),
    );
  window.timed = async (action) => {
    const waiting = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback) + FAKE_FRAME_IDS;
    const start = performance.now();
    action();
    // Let the action's chain of microtasks finish.
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await null;
    window.requestAnimationFrame = request;
    for (const callback of waiting) callback(performance.now());
    // Copying from the canvas forces the browser to rasterise it, and reading a size forces it to lay out the page.
    (await createImageBitmap(document.querySelector(".map > canvas"), 0, 0, 1, 1)).close();
    document.body.offsetHeight;
    return performance.now() - start;
  };
  window.setField = (field, value) => {
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  window.framesPerSecond = async (eachFrame) => {
    let frames = 0;
    const start = await until(() => true);
    const end = await until(() => eachFrame(frames++) || performance.now() - start > MEASURE_MS);
    return (1000 * frames) / (end - start);
  };
}

export async function withApp(use) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  const app = new Driver(await browser.newPage({ viewport: { width: 1440, height: 900 } }));
  await app.page.addInitScript(`${instrument}; instrument(); window.dispatchPaste = ${dispatchPaste}`);
  await app.open(host.address);
  await use(app, browser);
  await browser.close();
}

export const medianAndWorst = (times) =>
  `${median(times).toFixed(1)} ms, worst ${Math.max(...times).toFixed(1)}`;

/** Sets `field` to each value in turn, and returns the median and worst time to repaint, as text. */
export async function timeField(app, field, values) {
  const times = [];
  for (const value of values) {
    times.push(await field.evaluate((element, wanted) => timed(() => setField(element, wanted)), value));
    await app.painted();
  }
  return medianAndWorst(times);
}

export async function play(app, what) {
  await app.press("Play");
  report(what, `${(await app.page.evaluate(() => framesPerSecond(() => false))).toFixed(0)} frames a second`);
  await app.press("Pause");
}

export async function pan(app, what) {
  const rate = await app.canvas.evaluate(async (canvas) => {
    const send = (type, frame) =>
      canvas.dispatchEvent(
        new MouseEvent(type, {
          bubbles: true,
          view: window,
          clientX: 700 + 150 * Math.sin(frame / 20),
          clientY: 400,
        }),
      );
    send("mousedown", 0);
    const measured = await framesPerSecond((frame) => void send("mousemove", frame));
    send("mouseup", 0);
    return measured;
  });
  report(what, `${rate.toFixed(0)} frames a second`);
}
