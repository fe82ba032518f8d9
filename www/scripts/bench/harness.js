// What the browser benchmark's parts share. Times are taken inside the page, from the event to the end of painting.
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

/** Runs in the page. Frames run on demand inside `timed`, so that waiting for the display is not counted as work. */
function instrument() {
  const request = window.requestAnimationFrame;
  window.until = (condition) =>
    new Promise((done) =>
      request(function look() {
        condition() ? done(performance.now()) : request(look);
      }),
    );
  window.timed = async (action) => {
    const waiting = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback) + 1e9;
    const start = performance.now();
    action();
    for (let turn = 0; turn < 20; turn++) await null;
    window.requestAnimationFrame = request;
    for (const callback of waiting) callback(performance.now());
    // Drawing a canvas elsewhere makes the browser really rasterise it, and asking for a size lays the page out.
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
    const end = await until(() => eachFrame(frames++) || performance.now() - start > 3000);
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

export const summed = (times) => `${median(times).toFixed(1)} ms, worst ${Math.max(...times).toFixed(1)}`;

/** Milliseconds for each of the values. */
export async function timeField(app, field, values) {
  const times = [];
  for (const value of values) {
    times.push(await field.evaluate((element, wanted) => timed(() => setField(element, wanted)), value));
    await app.painted();
  }
  return summed(times);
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
