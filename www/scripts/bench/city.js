// Benchmarks the page on a street map: the file named by BIOTRIP_CITY, or else the native benchmark's generated city.
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cargo, median, medianAndWorst, pan, play, report, timeField, withApp } from "./harness.js";

/** The pixels from a pin's tip up to its head, where the mouse picks it up. */
const PIN_HEAD_HEIGHT = 36;

function cityFile() {
  if (process.env.BIOTRIP_CITY) return process.env.BIOTRIP_CITY;
  const file = join(tmpdir(), "biotrip-city");
  cargo("bench", "--package", "benchmarks", "--", "write-city", file);
  return file;
}

/** Drops `file` on the page, and returns the milliseconds until its map is painted. */
async function drop(app, file) {
  await app.page.waitForTimeout(1000);
  const dropAndWait = async (encoded) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.fromBase64(encoded)], "city"));
    const start = performance.now();
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    await until(() => document.querySelector(".map.streets"));
    await until(() => true);
    await timed(() => undefined);
    return performance.now() - start;
  };
  return app.page.evaluate(dropAndWait, readFileSync(file, "base64"));
}

/**
 * Times the dragging of a pin. The real mouse picks the pin up, and synthetic events move it, so that each move can be
 * timed inside the page. Only moves that change the answer are counted.
 */
async function dragPin(app, tool) {
  const box = await app.canvas.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await app.press(tool);
  await app.page.mouse.click(x, y);
  await app.painted();
  await app.page.mouse.move(x, y - PIN_HEAD_HEIGHT);
  await app.page.mouse.down();
  const times = [];
  for (let step = 1; step <= 15; step++) {
    const move = (canvas, [clientX, clientY]) =>
      timed(() =>
        canvas.dispatchEvent(
          new PointerEvent("pointermove", { bubbles: true, pointerId: 1, clientX, clientY }),
        ),
      );
    const before = await app.answer.locator("strong").textContent();
    const time = await app.canvas.evaluate(move, [x + 3 * step, y - PIN_HEAD_HEIGHT + 14 * step]);
    if ((await app.answer.locator("strong").textContent()) !== before) times.push(time);
  }
  await app.page.mouse.up();
  await app.press("Undo");
  await app.press("Undo");
  return medianAndWorst(times);
}

async function zoom(app) {
  const turnWheel = (canvas) =>
    framesPerSecond((frame) => {
      const deltaY = frame % 120 < 60 ? -20 : 20;
      canvas.dispatchEvent(
        new WheelEvent("wheel", {
          bubbles: true,
          cancelable: true,
          view: window,
          clientX: 700,
          clientY: 430,
          deltaY,
        }),
      );
    });
  report("city: zooming", `${(await app.canvas.evaluate(turnWheel)).toFixed(0)} frames a second`);
}

async function chart(app) {
  const openChart = async (tab) => {
    const start = performance.now();
    tab.click();
    const coarse = await until(() => document.querySelector(".chart[data-drawn]"));
    return [coarse - start, (await until(() => document.querySelector(".chart[aria-busy=false]"))) - start];
  };
  const times = await app.page.getByRole("tab", { name: "Chart" }).evaluate(openChart);
  report(
    "city: click to a coarse chart, to the exact one",
    times.map((time) => `${time.toFixed(0)} ms`).join(", "),
  );
}

/**
 * Reports the longest time that the page is unresponsive after each action, including its background jobs and autosave.
 */
async function pauses(app) {
  const actions = {
    "a limit": () => app.press("No left turns"),
    "turn times": () => app.press("Left turns wait 30 s"),
    undo: () => app.press("Undo"),
    Search: () => app.tab("Search"),
    Compare: () => app.tab("Compare"),
    "a placed biostation": async () => {
      await app.tab("Trip");
      await app.press("Biostation");
      await app.canvas.click();
    },
    "undoing that": () => app.press("Undo"),
    Fit: () => app.press("Fit"),
    "a junction": async () => {
      await app.page.getByLabel("Go to street or junction").fill("1000");
      await app.page.keyboard.press("Enter");
      await app.page.getByText("Angles, times and roads").click();
    },
    "the ring": () => app.field(/^Angle of exit 1/).focus(),
    "a ban": () => app.page.locator(".turn-table button.allowed").first().click(),
  };
  await app.page.evaluate(() => {
    const note = (list) => {
      for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
    };
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  for (const [name, act] of Object.entries(actions)) {
    await app.page.evaluate("window.longest = 0");
    await act();
    await app.page.waitForTimeout(3000);
    const longest = await app.page.evaluate("window.longest");
    report(`city: longest pause for ${name}`, longest ? `${longest.toFixed(0)} ms` : "under 50 ms");
  }
}

export async function cityPauses() {
  await withApp(async (app) => {
    await drop(app, cityFile());
    await app.page.waitForTimeout(4000);
    await pauses(app);
  });
}

export async function city() {
  const [file, drops] = [cityFile(), []];
  while (drops.length < 4) await withApp(async (app) => drops.push(await drop(app, file)));
  await withApp(async (app) => {
    drops.push(await drop(app, file));
    report("city: drop to picture", `${median(drops).toFixed(0)} ms, worst ${Math.max(...drops).toFixed(0)}`);
    // A city opens zoomed in. Fit it to the screen, because the whole city is slower to paint.
    await app.press("Fit");
    await app.page.waitForTimeout(2000);
    const limits = Array.from({ length: 20 }, (_, step) => 40 + 5 * step);
    report("city: changed limit to picture", await timeField(app, app.field("Left limit"), limits));
    report("city: dragged bird box to picture", await dragPin(app, "Bird box"));
    report("city: dragged biostation to picture", await dragPin(app, "Biostation"));
    await app.press("Fit");
    await app.page.waitForTimeout(2000);
    await play(app, "city: playing, fitted");
    await pan(app, "city: panning, fitted");
    await zoom(app);
    await app.press("Follow the tractor");
    await play(app, "city: playing, following");
    await pan(app, "city: panning, zoomed in");
    await app.press("Fit");
    await app.tab("Search");
    await play(app, "city: playing the search");
    await chart(app);
  });
}
