// Tests saving and restoring maps: autosave, links, files and older formats.
import { projectFile } from "./driver.js";
import { distance, expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";
import { countRecords, fillLocalStorage, reload, stopClock, stored, wouldAsk } from "./storage.js";
import { grid, importStreets, keptTitles, savedMap } from "./streets.js";

const LINK_V1 = projectFile("tests/frozen/link-v1.txt").trim();
const FILE_V1 = JSON.parse(projectFile("tests/frozen/document-v1.json"));

/** Imports a city that is large enough to go in IndexedDB, and waits until it is saved. */
async function keepCity(app) {
  await importStreets(app, "city.osm", grid(60));
  await expect.poll(() => stored(app)).toContain("city.osm");
}

test("a version 1 link and a version 1 autosave open whole", async ({ app, newTab }) => {
  expect(JSON.parse(await (await newTab(LINK_V1)).download(/^Saved map/))).toEqual(FILE_V1);
  await app.page.evaluate(
    (slot) =>
      localStorage.setItem("biotrip.work.frozen", JSON.stringify({ ...JSON.parse(slot), saved: 9e12 })),
    projectFile("tests/frozen/slot-v1.json"),
  );
  expect(JSON.parse(await (await newTab()).download(/^Saved map/))).toEqual(FILE_V1);
});

test("a version 2 autosave opens whole from its parts", async ({ app, newTab }) => {
  await app.page.evaluate(
    async ({ slot, parts }) => {
      const opening = indexedDB.open("biotrip");
      opening.onupgradeneeded = () => opening.result.createObjectStore("parts");
      await new Promise((done) => opening.addEventListener("success", done));
      const writing = opening.result.transaction("parts", "readwrite");
      for (const [key, part] of Object.entries(parts))
        writing
          .objectStore("parts")
          .put(part.text ? { ...part, positions: Float64Array.from(part.positions) } : part, key);
      await new Promise((done) => writing.addEventListener("complete", done));
      localStorage.setItem("biotrip.work.frozen", JSON.stringify({ ...slot, saved: 9e12 }));
    },
    JSON.parse(projectFile("tests/frozen/slot-v2.json")),
  );
  const { text, positions, survey } = JSON.parse(projectFile("tests/frozen/document-v2.json"));
  for (const _ of ["from its parts", "once it is saved again"]) {
    const opened = await newTab();
    await expect(opened.editor).toContainText(text.split("\n")[0]);
    expect(await savedMap(opened)).toMatchObject({ text, positions, survey });
    await expect.poll(() => stored(opened)).not.toContain("biotrip-outline");
  }
  await expect.poll(() => countRecords(app)).toBe(0);
});

test("a reload keeps text, positions, camera and step, and invalid text too", async ({ app }) => {
  const four = await app.junction(4);
  await app.drag(four, { x: four.x - 80, y: four.y });
  await app.press("Zoom out");
  await app.press("Step forward");
  const before = await app.junction(4);
  await reload(app);
  expect(distance(await app.junction(4), before)).toBeLessThan(0.5);
  await expect(app.page.getByRole("timer")).toHaveText("2 / 7 min");
  await app.paste("</script><b>4 3");
  await reload(app);
  expect(await app.text()).toBe("</script><b>4 3");
});

test("a link contains the map, and opening one keeps the previous map", async ({ app, newTab }) => {
  await app.paste(`# shared\n${SAMPLE_2}`);
  const link = await app.shared("Link");
  await app.paste(`# my own\n${SAMPLE_1}`);
  await app.page.goto(link);
  await expect(app.answer).toHaveText(/^impossible/);
  await app.press("Undo");
  expect(await app.text()).toContain("my own");
  await app.page.close({ runBeforeUnload: true });

  const other = await newTab("", link);
  await other.field("Left limit").fill("180");
  await reload(other);
  await expect(other.answer).toHaveText(/^25 /);
  await other.press("Open");
  await other
    .button(/^my own/)
    .first()
    .click();
  await expect(other.answer).toHaveText(/^7 /);
});

test("an edit made just before another map is opened is kept", async ({ app }) => {
  await stopClock(app);
  await app.field("Left limit").fill("77");
  await app.example("Flower");
  expect(await stored(app)).toContain("4 3 77 90");
});

test("two tabs keep their own maps", async ({ app, newTab }) => {
  await app.paste(`# both\n${SAMPLE_1}`);
  await expect.poll(() => stored(app)).toContain("both");
  const other = await newTab();
  await other.field("Left limit").fill("11");
  await expect.poll(() => stored(app)).toContain("4 3 11 90");
  await app.field("Right limit").fill("22");
  for (const tab of [app, other, app]) await reload(tab);
  expect([await app.text(), await other.text()]).toEqual([
    expect.stringContaining("4 3 90 22"),
    expect.stringContaining("4 3 11 90"),
  ]);
});

test("a damaged link or autosave gives a message and a working page", async ({ newTab }) => {
  const app = await newTab(LINK_V1.slice(0, 80));
  await expect(app.notice).toContainText("Cannot open this link: this saved map is damaged");
  await expect(app.answer).toHaveText(/^7 /);
  await app.page.evaluate(() =>
    localStorage.setItem("biotrip.work.bad", JSON.stringify({ saved: 9e12, title: "", document: "{oops" })),
  );
  const other = await newTab();
  await expect(other.notice).toContainText("damaged");
  await other.paste(SAMPLE_2);
  await reload(other);
  expect(await stored(other)).toContain("{oops");
});

test("full storage gives a message and a working page", async ({ app }) => {
  await fillLocalStorage(app);
  await app.paste(`# ${"long ".repeat(200)}\n${SAMPLE_2}`);
  await expect(app.notice).toContainText("storage is full");
  await expect(app.answer).toHaveText(/^impossible/);
  expect(await wouldAsk(app)).toBe(true);
});

test("blocked storage gives a message and a working page", async ({ context, newTab }) => {
  await context.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  const app = await newTab();
  await expect(app.notice).toContainText("blocks storage");
  await app.paste(SAMPLE_2);
  await expect(app.answer).toHaveText(/^impossible/);
});

test("stores that are null give a message and a working page", async ({ context, newTab }) => {
  await context.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, { value: null });
  });
  const app = await newTab();
  await expect(app.notice).toContainText("blocks storage");
  await app.paste(`${SAMPLE_2}# ${"x".repeat(120_000)}`);
  await expect(app.answer).toHaveText(/^impossible/);
  expect(await keptTitles(app)).toEqual([]);
  expect(await wouldAsk(app)).toBe(true);
});

test("a frozen large entry opens whole", async ({ app, newTab }) => {
  const frozen = JSON.parse(projectFile("tests/frozen/entry-v3.json"));
  await app.page.evaluate(async (frozen) => {
    const opening = indexedDB.open("biotrip");
    await new Promise((done) => opening.addEventListener("success", done));
    const writing = opening.result.transaction("parts", "readwrite");
    for (const [key, record] of Object.entries(frozen))
      writing
        .objectStore("parts")
        .put(record.text ? { ...record, positions: Float64Array.from(record.positions) } : record, key);
    await new Promise((done) => writing.addEventListener("complete", done));
  }, frozen);
  const { text, positions, survey } = JSON.parse(projectFile("tests/frozen/document-v2.json"));
  const opened = await newTab();
  await expect(opened.editor).toContainText(text.split("\n")[0]);
  expect(await savedMap(opened)).toMatchObject({ text, positions, survey });
});

test("a city is kept once, even with localStorage full, and a new view does not store it again", async ({
  app,
}) => {
  await fillLocalStorage(app);
  await keepCity(app);
  await app.field("Left limit").fill("100");
  await expect.poll(() => stored(app)).toContain(" 100 135");
  await app.page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (record, key) {
      if (record.text) console.error("the city was stored again");
      window.viewIsStored = record.view?.camera !== undefined;
      return put.call(this, record, key);
    };
  });
  await app.press("Zoom in");
  await app.page.waitForFunction(() => window.viewIsStored);
  await expect.poll(() => countRecords(app)).toBe(2);
  const before = await savedMap(app);
  await reload(app);
  await expect(app.editor).toContainText("city.osm");
  expect(await savedMap(app)).toEqual(before);
});

test("the page warns before closing until a large map is saved", async ({ app }) => {
  await stopClock(app);
  await app.generate("random", 5000);
  const { text } = await savedMap(app);
  expect(await wouldAsk(app)).toBe(true);
  await expect.poll(() => wouldAsk(app)).toBe(false);
  await app.page.clock.resume();
  await reload(app);
  await expect(app.editor).toContainText("5000");
  expect((await savedMap(app)).text).toBe(text);
});

test("the page does not wait for IndexedDB, and opens a city that comes late", async ({
  app,
  context,
  newTab,
}) => {
  await app.paste(`# small\n${SAMPLE_2}`);
  await keepCity(app);
  await context.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (name) {
      const request = {};
      window.answer = () => {
        const real = open.call(this, name);
        real.onsuccess = () => Object.assign(request, { result: real.result }).onsuccess();
      };
      return request;
    };
  });
  const [waiting, working] = [await newTab(), await newTab()];
  await expect(waiting.editor).toContainText("# small");
  await waiting.page.evaluate(() => window.answer());
  await expect(waiting.editor).toContainText("city.osm");
  await working.field("Left limit").fill("180");
  await working.page.evaluate(() => window.answer());
  await expect.poll(() => keptTitles(working)).toContain("city.osm");
  await expect(working.editor).toContainText("# small");
});

test("only an edit makes a saved map the newest, and entries can be told apart", async ({ app, newTab }) => {
  await app.paste(`# both\n${SAMPLE_1}`);
  await expect.poll(() => stored(app)).toContain("both");
  const other = await newTab();
  await other.field("Left limit").fill("11");
  await expect.poll(() => stored(app)).toContain("4 3 11 90");
  await app.press("Zoom in");
  await reload(app);
  const third = await newTab();
  await expect(third.field("Left limit")).toHaveValue("11");
  await third.press("Open");
  await expect(third.page.locator(".recent .item")).toHaveText([/11° left/, /90° left/]);
});

test("a city and a version 1 slot are listed together, and open and are deleted alike", async ({ app }) => {
  await app.page.evaluate(
    (slot) => localStorage.setItem("biotrip.work.frozen", slot),
    projectFile("tests/frozen/slot-v1.json"),
  );
  await keepCity(app);
  const city = await savedMap(app);
  const titles = ["Sample 1, moved about", "city.osm"];
  await expect.poll(async () => (await keptTitles(app)).sort()).toEqual(titles);
  for (const [title, file] of [
    [titles[1], city],
    [titles[0], FILE_V1],
  ]) {
    await app.example("Flower");
    await app.press("Open");
    await app.button(new RegExp(`^${title}`)).click();
    await expect(app.editor).toContainText(title);
    expect(await savedMap(app)).toEqual(file);
  }
  await app.example("Flower");
  await app.press("Open");
  for (const title of titles) await app.press(`Delete ${title}`);
  await app.press("Close");
  await expect.poll(() => countRecords(app)).toBe(0);
  expect(await keptTitles(app)).toEqual([]);
});

test("two tabs keep their own edits of one city, even if one deletes it", async ({ app, newTab }) => {
  await keepCity(app);
  const other = await newTab();
  await expect(other.editor).toContainText("city.osm");
  await other.field("Left limit").fill("111");
  await expect.poll(() => stored(app)).toContain(" 111 135");
  await app.field("Right limit").fill("122");
  await expect.poll(() => stored(app)).toContain(" 135 122");
  await expect.poll(() => countRecords(app)).toBe(4);
  for (const tab of [app, other]) await reload(tab);
  await expect(app.editor).toContainText(" 135 122");
  await expect(other.editor).toContainText(" 111 135");

  await other.press("Open");
  for (const count of [2, 1]) {
    await expect(other.button("Delete city.osm")).toHaveCount(count);
    await other.button("Delete city.osm").first().click();
  }
  await other.press("Close");
  await expect.poll(() => countRecords(app)).toBe(0);
  await app.field("Right limit").fill("123");
  await expect.poll(() => stored(app)).toContain("city.osm");
  await reload(app);
  await expect(app.editor).toContainText("city.osm");
  expect(await savedMap(app)).toMatchObject({ version: 2, text: expect.stringContaining(" 135 123") });
});

test("a city comes back from a lesson with its survey", async ({ app }) => {
  await keepCity(app);
  const { text, positions, survey } = await savedMap(app);
  await app.press("Show me how");
  await app.press("Leave the lesson");
  expect(await savedMap(app)).toMatchObject({ text, positions, survey });
});

test("the town is listed as a saved map only once it is changed", async ({ app }) => {
  const town = "Market Linden (invented town)";
  const leaveTown = async () => {
    await reload(app);
    await expect(app.editor).toContainText(town);
    await app.paste(`# next\n${SAMPLE_2}`);
    await expect.poll(async () => (await keptTitles(app))[0]).toBe("next");
    return keptTitles(app);
  };
  await app.example(town);
  expect(await leaveTown()).not.toContain(town);
  await app.example(town);
  await app.field("Left limit").fill("100");
  expect(await leaveTown()).toContain(town);
});

for (const [name, message] of [
  ["QuotaExceededError", "storage is full"],
  ["SecurityError", "blocks storage"],
]) {
  test(`a city that IndexedDB rejects with a ${name} gives a message and a working page`, async ({ app }) => {
    await app.page.evaluate((name) => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("refused", name);
      };
    }, name);
    await importStreets(app, "city.osm", grid(60));
    await expect(app.notice).toContainText(message);
    await app.paste(`# small\n${SAMPLE_2}`);
    await expect.poll(() => stored(app)).toContain("# small");
  });
}

test("an outline whose parts the browser has cleared gives a message and a working page", async ({
  app,
  newTab,
}) => {
  const { slot } = JSON.parse(projectFile("tests/frozen/slot-v2.json"));
  await app.page.evaluate((slot) => localStorage.setItem("biotrip.work.frozen", JSON.stringify(slot)), slot);
  const other = await newTab();
  await expect(other.notice).toContainText("the browser has deleted part of it");
  await expect(other.answer).toHaveText(/^7 /);
});

test("exports contain the text, the current step, and a tractor that drives by itself", async ({
  app,
  host,
  context,
}) => {
  await app.press("Step forward");
  expect(String(await app.download(/^Contest text/))).toBe(SAMPLE_1);
  const png = await app.download(/^PNG/);
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16)]).toEqual([
    "PNG",
    2 * Math.round((await app.canvas.boundingBox()).width),
  ]);
  expect(String(await app.download(/^SVG/))).toContain(">135° right</text>");

  host.served["/trip.svg"] = ["image/svg+xml", await app.download(/^Animated SVG/)];
  host.served["/favicon.ico"] = ["image/x-icon", ""];
  const slide = await context.newPage();
  await slide.goto(new URL("/trip.svg", host.address).href);
  const nearestJunctionAt = (seconds) =>
    slide.evaluate((time) => {
      document.documentElement.pauseAnimations();
      document.documentElement.setCurrentTime(time);
      const tractor = document.querySelector("animateMotion").parentElement.getBoundingClientRect();
      const under = (text) =>
        Math.hypot(
          text.x.baseVal[0].value - tractor.x - tractor.width / 2,
          text.y.baseVal[0].value - tractor.y - tractor.height / 2,
        ) < 20;
      return [...document.querySelectorAll("text")].find(under)?.textContent;
    }, seconds);
  expect([
    await nearestJunctionAt(0.5),
    await nearestJunctionAt(3.2),
    await nearestJunctionAt(6),
    await nearestJunctionAt(9.5),
  ]).toEqual(["1", "3", "2", "1"]);
});

test("the embed snippet shows only the map and the player", async ({ app, host }) => {
  await app.example("Flower");
  host.served["/notes"] = ["text/html", `<link rel="icon" href="data:,">${await app.shared("Embed code")}`];
  await app.page.goto(new URL("/notes", host.address).href);
  const frame = app.page.frameLocator("iframe");
  await expect(frame.getByRole("status", { name: "Answer" })).toHaveText(/^18 /);
  await frame.getByRole("button", { name: "Play" }).click();
  await expect(frame.getByRole("button", { name: "Pause" })).toBeVisible();
  await expect(frame.getByRole("textbox").or(frame.getByRole("tab"))).toHaveCount(0);
});
