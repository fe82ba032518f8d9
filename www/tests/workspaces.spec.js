// Tests that no action loses a map, and that a lesson or Test my program never changes the user's map.
import { expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";
import { countRecords, keptTexts, reload, stopClock } from "./storage.js";
import { keptTitles, savedMap } from "./streets.js";

const [MAP_A, MAP_B] = [`# A\n${SAMPLE_1}`, `# B\n${SAMPLE_2}`];
const sortedTitles = async (app) => (await keptTitles(app)).sort();

async function openEntry(app, title) {
  await app.press("Open");
  await app.button(new RegExp(`^${title} `)).click();
  await expect(app.editor).toContainText(`# ${title}`);
}

test("undo and redo across opened maps keep each in its own entry", async ({ app }) => {
  await app.paste(MAP_A);
  await app.paste(MAP_B);
  await expect(app.notice).toContainText("Your previous map is kept under Open");
  await openEntry(app, "A");
  await app.field("Left limit").fill("77");
  for (const _ of ["the edit", "opening A", "pasting B"]) await app.press("Undo");
  expect(await sortedTitles(app)).toEqual(["A", "B"]);
  await app.press("Redo");
  await reload(app);
  expect(await app.text()).toBe(MAP_B);
  expect((await keptTexts(app)).sort()).toEqual([MAP_A, MAP_B].map((text) => text.slice(0, 80)));
});

for (const [how, replace] of [
  ["pasting", (app) => app.paste(MAP_B)],
  ["typing", (app) => app.page.keyboard.type("# B\n1 1 90 90\n0")],
]) {
  test(`clearing the input and ${how} another map keeps both maps`, async ({ app }) => {
    await app.paste(MAP_A);
    await app.selectAll();
    await app.page.keyboard.press("Delete");
    expect(await keptTitles(app)).toEqual(["A"]);
    await app.editor.focus();
    await replace(app);
    expect(await sortedTitles(app)).toEqual(["A", "B"]);
  });
}

test("invalid text is kept beside the last valid map, even one that was valid only a moment ago", async ({
  app,
}) => {
  await app.paste(MAP_A);
  await stopClock(app);
  await app.field("Left limit").fill("77");
  await app.editor.press("ControlOrMeta+Home");
  await app.editor.press("ArrowDown");
  await app.page.keyboard.insertText("4 x");
  await app.page.clock.resume();
  expect(await sortedTitles(app)).toEqual(["A", "Unfinished text: A"]);
  expect((await keptTexts(app)).join()).toContain("# A\n4 3 77 90");
  await app.press("Undo");
  expect(await keptTitles(app)).toEqual(["A"]);
});

const LESSON = { tab: "Lessons", start: /Plain Dijkstra fails/, leave: "Leave the lesson" };
const TEST = { tab: "Compare", start: "Test my program", leave: "Stop testing" };

for (const started of [
  [LESSON, TEST],
  [TEST, LESSON],
]) {
  test(`${started[0].tab} and then ${started[1].tab}, left in either order, give the user's map back`, async ({
    app,
  }) => {
    await app.paste(MAP_A);
    await app.press("Zoom in");
    const picture = await app.picture();
    for (const left of [started, started.toReversed()]) {
      for (const { tab, start } of started) {
        await app.tab(tab);
        await app.press(start);
      }
      for (const { tab, leave } of left) {
        await app.tab(tab);
        await app.press(leave);
      }
      await app.tab("Trip");
      await app.page.mouse.move(0, 0);
      expect(await app.text()).toBe(MAP_A);
      await expect.poll(async () => (await app.picture()) === picture).toBe(true);
      expect(await keptTitles(app)).toEqual(["A"]);
    }
    await app.press("Undo");
    expect(await app.text()).toBe(SAMPLE_1);
  });
}

test("an edited lesson map is saved only if the user keeps it", async ({ app }) => {
  await app.paste(MAP_A);
  for (const [choice, count] of [
    ["Back to my own map", 1],
    ["Keep it as my map", 2],
  ]) {
    await app.tab("Lessons");
    await app.press(LESSON.start);
    await app.tab("Trip");
    await app.field("Right limit").fill("13");
    expect(await keptTitles(app)).toEqual(["A"]);
    await app.press(choice);
    await expect(app.field("Right limit")).toHaveValue(count === 1 ? "90" : "13");
    expect(await keptTitles(app)).toHaveLength(count);
  }
});

test("each entry has a picture of its map, and deleting one can be undone", async ({ app }) => {
  await app.paste(MAP_A);
  await app.paste(MAP_B);
  await app.press("Open");
  const pictures = app.page.locator("img.thumbnail");
  await expect(pictures).toHaveCount(2);
  expect(new Set(await pictures.evaluateAll((all) => all.map(({ src }) => src))).size).toBe(2);
  for (const name of ["Delete A", "Delete B", "Close", "Open", "Undo deleting A"]) await app.press(name);
  await expect(app.button("Delete A")).toBeVisible();
  await reload(app);
  expect(await keptTitles(app)).toEqual(["A"]);
});

test("deleting a large entry can be undone", async ({ app }) => {
  const text = `${MAP_A}# ${"x".repeat(120_000)}`;
  await app.paste(text);
  await app.paste(MAP_B);
  await app.press("Open");
  await app.press("Delete A");
  await expect.poll(() => countRecords(app)).toBe(0);
  await app.press("Undo deleting A");
  await app.button(/^A /).click();
  await expect(app.editor).toContainText("# A");
  expect((await savedMap(app)).text).toBe(text);
});

test("a drive waits while another panel is chosen", async ({ app }) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await app.press("Drive it yourself");
  await app.page.keyboard.press("1");
  const sentence = await app.caption.textContent();
  await app.tab("Search");
  for (const key of ["Backspace", "1", "Escape"]) await app.page.keyboard.press(key);
  await expect(app.page.getByRole("timer")).toHaveText("0 min");
  await app.tab("Trip");
  await expect(app.caption).toHaveText(sentence);
  await expect(app.button("Stop driving")).toBeVisible();
});
