// The browser benchmark. Times are taken inside the page, from the event to the end of painting.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { Driver, dispatchPaste, projectFile, projectPath, serve } from "../tests/driver.js";

const cargo = (...args) =>
  execFileSync("cargo", args, { cwd: projectPath(""), encoding: "utf8", maxBuffer: 1e8, stdio: "pipe" });
const generated = (kind, junctions, seed = 1) =>
  cargo(
    ..."run --release -- generate".split(" "),
    `--kind=${kind}`,
    `--junctions=${junctions}`,
    `--seed=${seed}`,
  );
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const report = (what, figure) => console.log(`| ${what} | ${figure} |`);

const host = await serve({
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

async function withApp(use) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  const app = new Driver(await browser.newPage({ viewport: { width: 1440, height: 900 } }));
  await app.page.addInitScript(`${instrument}; instrument(); window.dispatchPaste = ${dispatchPaste}`);
  await app.open(host.address);
  await use(app, browser);
  await browser.close();
}

/** Milliseconds for each of the values. */
async function timeField(app, field, values) {
  const times = [];
  for (const value of values) {
    times.push(await field.evaluate((element, wanted) => timed(() => setField(element, wanted)), value));
    await app.painted();
  }
  return `${median(times).toFixed(1)} ms, worst ${Math.max(...times).toFixed(1)}`;
}

async function contestSize(app, kind) {
  const times = [];
  for (const seed of [5, 4, 3, 2, 1]) {
    await app.selectAll();
    times.push(
      await app.editor.evaluate(
        (editor, text) => timed(() => dispatchPaste(editor, text)),
        generated(kind, 1000, seed),
      ),
    );
    await app.painted();
  }
  report(
    `${kind} 1000: paste to picture`,
    `${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)}`,
  );
  const left = await app.field("Left limit").inputValue();
  report(
    `${kind} 1000: changed limit to picture`,
    await timeField(app, app.field("Left limit"), [
      ...Array.from({ length: 20 }, (_, step) => 46 + 7 * step),
      left,
    ]),
  );

  const play = async (how) => {
    await app.press("Play");
    report(
      `${kind} 1000: playing, ${how}`,
      `${(await app.page.evaluate(() => framesPerSecond(() => false))).toFixed(0)} frames a second`,
    );
    await app.press("Pause");
  };
  const pan = async (how) => {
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
    report(`${kind} 1000: panning, ${how}`, `${rate.toFixed(0)} frames a second`);
  };
  await play("fitted");
  await pan("fitted");
  await app.press("Follow the tractor");
  await play("following");
  await pan("zoomed in");
  await app.press("Fit");

  await app.tab("Search");
  const timeline = app.page.getByLabel("Timeline", { exact: true });
  const last = Number(await timeline.getAttribute("max"));
  report(
    `${kind} 1000: scrubbing the search`,
    await timeField(
      app,
      timeline,
      Array.from({ length: 20 }, (_, step) => Math.floor((last * (step + 1)) / 21)),
    ),
  );

  const chartTimes = [];
  for (const _ of "12345") {
    await app.tab("Trip");
    await app.paste(generated(kind, 999));
    await app.paste(generated(kind, 1000));
    await app.page.waitForTimeout(400);
    const openChart = async (tab) => {
      const start = performance.now();
      tab.click();
      return (await until(() => document.querySelector(".chart[aria-busy=false]"))) - start;
    };
    chartTimes.push(await app.page.getByRole("tab", { name: "Chart" }).evaluate(openChart));
  }
  report(
    `${kind} 1000: click to steering chart`,
    `${median(chartTimes).toFixed(0)} ms, the first time ${chartTimes[0].toFixed(0)}`,
  );
}

/** The peak resident memory of the tab's process, its workers included. */
async function peakMemory(browser) {
  if (process.platform !== "linux") return "measured on Linux only";
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]));
  return `${((Math.max(...peaks) * 1024) / 1e6).toFixed(0)} MB`;
}

async function largeSize(app, browser, junctions) {
  const before = await peakMemory(browser);
  await app.selectAll();
  const { answer, picture, pause } = await app.editor.evaluate(
    async (editor, text) => {
      const start = performance.now();
      await timed(() => dispatchPaste(editor, text));
      const answered = performance.now();
      let [previous, longest] = [answered, 0];
      await until(() => {
        [previous, longest] = [performance.now(), Math.max(longest, performance.now() - previous)];
        return document.querySelector(".close-up");
      });
      return { answer: answered - start, picture: (await until(() => true)) - start, pause: longest };
    },
    generated("reserve", junctions),
  );
  report(
    `reserve ${junctions}: paste to answer, to picture`,
    `${answer.toFixed(0)} ms, ${picture.toFixed(0)} ms`,
  );
  report(`reserve ${junctions}: longest pause of the page between the two`, `${pause.toFixed(0)} ms`);
  await app.page.waitForTimeout(3000);
  report(
    `reserve ${junctions}: peak memory of the tab`,
    `${await peakMemory(browser)}, from ${before} with sample 1`,
  );
}

async function bareSearch({ page }, junctions) {
  await page.goto(new URL("/blank", host.address).href);
  const timeWasm = async (text) => {
    const module = await import("/biotrip.js");
    await module.default({ module_or_path: "/biotrip.wasm" });
    const [searcher, times] = [new module.Searcher(text), []];
    // The browser's clock is coarse, so short searches are timed in batches.
    const batch = text.length < 1e5 ? 200 : 1;
    for (const began = performance.now(); performance.now() - began < 1000; ) {
      const start = performance.now();
      for (let round = 0; round < batch; round++) searcher.minutes();
      times.push((performance.now() - start) / batch);
    }
    searcher.free();
    return times;
  };
  const [text, ratios] = [generated("reserve", junctions), []];
  // A shared host changes speed from one second to the next, so a single pair says little.
  while (ratios.length < 41)
    ratios.push(
      median(await page.evaluate(timeWasm, text)) /
        Number(cargo("bench", "--bench", "speed", "--", String(junctions))),
    );
  report(`reserve ${junctions}: wasm search over native`, `${median(ratios).toFixed(3)}×`);
}

report("measure", "figure |\n| --- | ---");
for (const kind of ["reserve", "random"]) await withApp((app) => contestSize(app, kind));
for (const junctions of [10_000, 100_000])
  await withApp((app, browser) => largeSize(app, browser, junctions));
for (const junctions of [1000, 100_000]) await withApp((app) => bareSearch(app, junctions));
report("the page, gzipped", `${(gzipSync(projectFile("www/dist/index.html")).length / 1000).toFixed(0)} kB`);
host.close();
