// Tests importing OpenStreetMap files.
import { readdirSync, truncateSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { DISK_ADDRESS, projectPath } from "./driver.js";
import { expect, SAMPLE_1, test } from "./fixtures.js";
import { choose, grid, importStreets, importSummary, keptTitles, savedMap } from "./streets.js";

const TOWN = "Market Linden (invented town)";
const A_TRIP = /^\d+ (h|min|s)\b/;

/** Delays each import until `window.release()` is called, and counts the import workers that the page terminates. */
function holdImports() {
  const { postMessage, terminate } = Worker.prototype;
  window.ended = 0;
  Worker.prototype.postMessage = function (...message) {
    if (message[0].job !== "import") return postMessage.apply(this, message);
    this.isHeld = true;
    window.release = () => postMessage.apply(this, message);
  };
  Worker.prototype.terminate = function () {
    if (this.isHeld) window.ended++;
    terminate.call(this);
  };
}

test("the town opens from Open and from Examples, and says what was imported", async ({ app }) => {
  await app.press("Open");
  await app.press("Try an invented town");
  await expect(app.answer).toHaveText(A_TRIP);
  await expect(app.page.getByLabel("Examples")).toHaveValue(TOWN);
  await expect(importSummary(app)).toContainText(/\d+ roads/);
  await app.example("Flower");
  await expect(importSummary(app)).toBeHidden();
  await app.example(TOWN);
  await app.press("Close the import summary");
  await expect(importSummary(app)).toBeHidden();
  expect((await savedMap(app)).version).toBe(2);
});

test("a file is imported, what was left out is collapsed, and undo goes back", async ({ newTab }) => {
  const app = await newTab("", DISK_ADDRESS);
  await importStreets(app, "school.osm", grid(5));
  await expect(app.answer).toHaveText(A_TRIP);
  await expect(importSummary(app).getByRole("listitem")).toHaveCount(0);
  await importSummary(app).getByText("What was left out").click();
  await expect(importSummary(app).getByRole("list")).toContainText(/\b1 /);
  const [strip, map] = [await importSummary(app).boundingBox(), await app.canvas.boundingBox()];
  expect(strip.y + strip.height).toBeLessThanOrEqual(map.y + 1);
  await app.press("Undo");
  expect(await app.text()).toBe(SAMPLE_1);
  await expect(importSummary(app)).toBeHidden();
});

test("a city opens on a short trip, with the camera on it", async ({ app }) => {
  await importStreets(app, "city.osm", grid(60));
  await expect(app.answer).toHaveText(/^(8|9|10|11) min/);
  const overview = app.page.getByRole("figure", { name: "Overview" });
  await expect(overview).toBeVisible();
  await app.press("Fit");
  await expect(overview).toBeHidden();
});

test("on a phone, the import summary leaves room for the new map", async ({ app }) => {
  await app.page.setViewportSize({ width: 375, height: 667 });
  await choose(app, "school.osm", grid(5));
  await expect(importSummary(app)).toBeVisible();
  expect((await app.canvas.boundingBox()).height).toBeGreaterThan(300);
});

test("a drop and a paste import too, and a file's format is detected from its content", async ({ app }) => {
  const dataTransfer = await app.page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "dropped.in"));
      return transfer;
    },
    [...gzipSync(grid(5))],
  );
  await app.canvas.dispatchEvent("drop", { dataTransfer });
  await expect(app.editor).toContainText("# dropped.in");
  const dropped = await savedMap(app);
  await app.paste(grid(5));
  await expect(app.editor).toContainText("# Pasted streets");
  expect((await savedMap(app)).survey).toEqual(dropped.survey);
});

test("a PBF file gives the same map as its XML", async ({ app }) => {
  const imported = async (folder, name) => {
    await choose(app, projectPath(`${folder}/${name}`));
    await expect(app.editor).toContainText(`# ${name}`);
    await expect(app.answer).toHaveText(A_TRIP);
    const { text, survey } = await savedMap(app);
    return { text: text.replace(name, ""), survey };
  };
  const fromPbf = await imported("tests/streets/forms", "block-packed.osm.pbf");
  await expect(importSummary(app)).toContainText("3 roads, 1 of them one-way, and 1 banned turn");
  expect(fromPbf).toEqual(await imported("tests/streets", "block.osm"));
});

test("markup in the names of a file and its streets stays text, also in the tracks", async ({ app }) => {
  const markup = `<img src=x onerror="alert(1)"> & ]]></name>`;
  const fileName = "<img src=x>.osm";
  await importStreets(
    app,
    fileName,
    grid(5, (number) => `${markup} ${number}`),
  );
  await expect.poll(() => keptTitles(app)).toContain(fileName);
  await expect(app.page.locator("img[src=x]")).toHaveCount(0);
  const gpx = await app.page.evaluate(
    (file) => {
      const parsed = new DOMParser().parseFromString(file, "application/xml");
      const count = (selector) => parsed.querySelectorAll(selector).length;
      return {
        faults: count("parsererror, img"),
        points: count("trkpt"),
        words: parsed.documentElement.textContent,
      };
    },
    String(await app.download(/^GPX/)),
  );
  expect(gpx).toMatchObject({ faults: 0, words: expect.stringContaining("OpenStreetMap") });
  expect(gpx.points).toBeGreaterThan(4);
  expect(JSON.parse(await app.download(/^GeoJSON/)).type).toMatch(/^Feature/);
});

test("Share offers tracks only for a real place with a trip, and contest text only otherwise", async ({
  app,
}) => {
  await app.press("Share");
  await expect(app.button(/^GPX|^GeoJSON/)).toHaveCount(0);
  await app.press("Close");
  await importStreets(app, "school.osm", grid(5));
  await app.press("Share");
  await expect(app.button(/^GPX/)).toBeEnabled();
  await app.press("Close");
  await importStreets(
    app,
    "no way back.osm",
    grid(5).replaceAll("</way>", '<tag k="oneway" v="yes"/></way>'),
  );
  await expect(app.answer).toHaveText(/^impossible/);
  await app.press("Share");
  await expect(app.button(/^GPX/)).toBeDisabled();
  await expect(app.page.getByRole("dialog")).not.toContainText("Contest text");
});

test("a small place fits in a link, and a city is offered as a file", async ({ app, newTab }) => {
  await app.example(TOWN);
  const link = await app.shared("Link");
  expect((await savedMap(await newTab("", link))).survey).toEqual((await savedMap(app)).survey);

  await importStreets(app, "city.osm", grid(220));
  await app.press("Share");
  await expect(app.page.getByRole("dialog")).toContainText("too large for a link");
  const [file] = await Promise.all([app.page.waitForEvent("download"), app.press("Web page")]);
  expect(file.suggestedFilename()).toBe("biotrip-city-osm.html");
});

test("a file that is cut short, has no roads or is too large is rejected, and the map stays", async ({
  app,
}, info) => {
  await choose(app, "cut.osm", grid(5).slice(0, 1500));
  await expect(app.notice).toContainText(/Cannot open “cut.osm”: .*cut short/);
  await choose(app, "paths.osm", grid(5).replaceAll("residential", "footway"));
  await expect(app.notice).toContainText(/Cannot open “paths.osm”: .*road/);

  const huge = info.outputPath("huge.osm");
  writeFileSync(huge, grid(10));
  truncateSync(huge, 90_000_000);
  await app.page.evaluate(() => {
    File.prototype.arrayBuffer = () => Promise.reject(new Error("the whole file was asked for"));
  });
  await choose(app, huge);
  await expect(app.notice).toContainText(/80 MB.*biotrip import/);
  await expect(app.page.getByRole("progressbar")).toBeHidden();
  expect(await app.text()).toBe(SAMPLE_1);
});

test("Cancel ends an import, and so does opening something else", async ({ context, newTab }) => {
  await context.addInitScript(holdImports);
  const app = await newTab();
  const progress = app.page.getByRole("progressbar", { name: "Reading “slow.osm”" });
  const interruptions = [() => app.press("Cancel"), () => app.example("Flower")];
  for (const [index, interrupt] of interruptions.entries()) {
    await choose(app, "slow.osm", grid(5));
    await app.page.waitForFunction(() => window.release !== undefined);
    await expect(progress).toBeVisible();
    await interrupt();
    await expect(progress).toBeHidden();
    await app.page.evaluate(() => {
      window.release();
      window.release = undefined;
    });
    expect(await app.page.evaluate(() => window.ended)).toBe(index + 1);
    await expect(app.answer).toHaveText([/^7 /, /^18 /][index]);
  }
});

test("a large map that opens while the input is out of view has only a few of its lines drawn", async ({
  app,
}) => {
  await app.page.setViewportSize({ width: 1366, height: 600 });
  await app.field("Go to junction").fill("3");
  await app.page.keyboard.press("Enter");
  await expect(app.editor).not.toBeInViewport();
  await app.painted();
  await app.page.evaluate(() => {
    const content = document.querySelector(".cm-content");
    window.maxLines = 0;
    new MutationObserver((changes) => {
      window.maxLines = Math.max(window.maxLines, changes.length, content.children.length);
    }).observe(content, { childList: true });
  });
  await importStreets(app, "city.osm", grid(50));
  await expect(app.editor).toContainText("city.osm");
  expect(await app.page.evaluate(() => window.maxLines)).toBeLessThan(500);
});

const folder = process.env.BIOTRIP_STREETS && resolve(projectPath(""), process.env.BIOTRIP_STREETS);
for (const name of folder ? readdirSync(folder).filter((file) => file.endsWith(".osm.pbf")) : []) {
  test(`the extract ${name} opens with a trip, and survives a reload`, async ({ app }) => {
    await choose(app, join(folder, name));
    await expect(importSummary(app)).toBeVisible({ timeout: 60_000 });
    await expect(app.answer).toHaveText(A_TRIP);
    await expect.poll(() => keptTitles(app)).toContain(name);
    const answer = await app.answer.textContent();
    await app.page.reload();
    await expect(app.answer).toHaveText(answer, { timeout: 60_000 });
  });
}
