// Tests the lessons and the practice questions.
import { dispatchPaste, projectFile, projectPath } from "./driver.js";
import { expect, SAMPLE_2, test } from "./fixtures.js";

const STORY = JSON.parse(projectFile("www/lessons/story.json"));

const title = (app) => app.panel.getByRole("heading", { level: 2 });
const choices = (app) => app.panel.locator(".choices button");
const onward = (app) => app.button(/^(Show me|Watch|Next|Practice|Finish)$/);
const overflow = (app) =>
  app.panel.getByRole("article").evaluate((words) => words.scrollHeight - words.clientHeight);
const written = async (app) => (await app.words()).map(({ text }) => text);

async function chapter(app, name) {
  await app.tab("Lessons");
  await app.press(new RegExp(name));
}

const lessonAddress = async (app) => new URL(await app.shared("Lesson address")).hash;

test("a clicker runs the whole story: it reveals, plays, turns the page, and ends in practice", async ({
  app,
}) => {
  test.slow();
  await app.page.setViewportSize({ width: 1280, height: 720 });
  const click = (key = "PageDown") => app.page.keyboard.press(key);
  await chapter(app, "The task");
  await expect(app.page.getByRole("region", { name: "Lesson" })).toBeFocused();
  await click("p");
  for (const page of STORY.chapters.flatMap(({ pages }) => pages)) {
    await expect(title(app)).toHaveText(page.title);
    if (page.choices) {
      if (page.answer === "minutes") await expect(app.answer).toHaveText(/^\?/);
      await expect(app.panel.locator(".conclusion")).toHaveCount(0);
      const before = await app.picture();
      await click();
      await expect(app.panel.locator(".choices .right")).toBeVisible();
      expect(await app.picture()).not.toBe(before);
    }
    if (page.remember) {
      await expect(app.panel).toContainText("Not enough");
      expect.soft(await overflow(app), page.title).toBe(0);
      await click("ArrowRight");
      await expect(app.panel).toContainText("Just enough");
    }
    if (page.code) {
      await expect(app.page.locator(".board")).toHaveCount(0);
      await click("ArrowDown");
      expect(await app.page.locator(".board pre").textContent()).toBe(`${page.code.join("\n")}\n`);
    }
    if (page.cards) await expect(app.page.locator(".board dt")).toHaveText(page.cards.map(([name]) => name));
    expect.soft(await overflow(app), page.title).toBe(0);
    if (page.conclusion) await expect(app.panel.locator(".conclusion")).toBeInViewport();
    await expect(app.panel).not.toContainText(/[[|#]/);
    if ((page.reveal ?? page.show) === "trip") {
      await expect(app.answer).toHaveText(/^\d+ minutes/);
      await click();
      await expect(app.button("Pause")).toBeVisible();
    }
    await click();
  }
  await expect(app.panel).toContainText(/Practice set \d+, question 1/);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await click(key);
  await expect(app.panel).toContainText("question 1");
});

test("a page with a new map shows its own view, whether reached by Back or by Next", async ({ app }) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await chapter(app, "What must it remember");
  for (const turns of [["Back"], ["Next", "Show me", "Next", "Show me", "Next", "Show me", "Next"]]) {
    for (const name of turns) await app.press(name);
    await expect.poll(() => written(app)).toContain("Layer 1: before the bird box");
  }
});

test("a page has the limits, the input and the player only if it needs them", async ({ app }) => {
  const parts = [app.field("Right limit"), app.page.getByLabel("The input"), app.button("Play"), app.caption];
  const expectShown = (...wanted) =>
    expect.poll(() => Promise.all(parts.map((part) => part.isVisible()))).toEqual(wanted);
  await chapter(app, "The task");
  await expectShown(false, false, false, false);
  for (const gone of [app.editor, app.button("Add road"), app.page.locator("#go-to")])
    await expect(gone).toBeHidden();
  await app.press("Next");
  await expectShown(true, false, false, false);
  await app.field("Right limit").fill("90");
  await expect(app.answer).toHaveText(/^22 /);
  await app.press("Next");
  await expectShown(false, false, true, true);
  for (const name of ["Watch", "Next"]) await app.press(name);
  await expectShown(false, true, false, false);
});

test("a turn's numbers are marked alike in the words, the input and the arithmetic", async ({ app }) => {
  await chapter(app, "A turn");
  await app.press("Next");
  expect(await written(app)).toEqual(expect.arrayContaining(["180°", "270°"]));
  expect(await written(app)).not.toContain("90° right");
  await app.press("allowed");
  await expect(app.panel).toContainText("Not quite.");
  await expect(app.panel.locator(".tint-1")).toHaveText(["270°", "270", "270°"]);
  await expect(app.panel.locator(".working p").last()).toHaveText("90° right > 45°: too sharp");
  expect(await written(app)).toContain("90° right");
});

test("plain Dijkstra throws an arrival away on the map", async ({ app }) => {
  await chapter(app, "Plain Dijkstra fails");
  expect(await written(app)).toEqual(expect.arrayContaining(["best: 0", "best: 5", "best: 7?", "best: 35?"]));
  for (const name of ["Next", "5"]) await app.press(name);
  expect(await written(app)).toEqual(expect.arrayContaining(["best: 5", "1\u03363\u0336 thrown away"]));
});

test("the student settles a state by picking it on the stage", async ({ app }) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  const loops = [
    "4 4 60 40",
    "2 2 2 20 3 13 160",
    "3 1 2 35 3 3 180 4 2 305",
    "3 1 3 145 2 3 0 4 2 235",
    "2 2 2 15 3 2 165",
  ];
  const chapters = [{ title: "A run", pages: [{ run: true }] }];
  await app.selectAll();
  await app.editor.evaluate(
    dispatchPaste,
    JSON.stringify({ lesson: 2, title: "A run", maps: { loops }, chapters }),
  );
  const { x, y } = (await app.words()).find(({ text }) => text === "13");
  await app.page.mouse.click(x, y);
  await expect(app.panel.locator(".choices .wrong")).toHaveText("✕ 1 → 3, before the box: 0 + 13 min");
  await app.press("Next");
  await app.press("2 → 3, before the box: 2 + 3 min");
  await expect(app.panel).toContainText("Correct.");
});

test("practice marks each kind of question, and its link gives everyone the same set", async ({ newTab }) => {
  const app = await newTab("#practice=7");
  // The Rust snapshot has the same map, so this checks that wasm generates the same random numbers.
  expect(await app.text()).toMatch(/^5 5 110 95\n2 2 8 344 4 10 16\n/);
  const [titles, maps] = [new Set(), new Set()];
  let right = 0;
  for (let number = 1; number <= 6; number++) {
    titles.add(await title(app).textContent());
    maps.add(await app.text());
    await choices(app).first().click();
    if ((await choices(app).first().textContent()).startsWith("✓")) right++;
    await expect(app.panel).toContainText(`${right} of ${number} right`);
    const wrong = app.panel.locator(".choices button:not(.right)").last();
    await wrong.click();
    await expect(app.panel.locator(".choices + .verdict")).toContainText(
      `Why is “${(await wrong.textContent()).replace("✕ ", "")}” wrong?`,
    );
    if ((await onward(app).textContent()) !== "Next") await onward(app).click();
    await app.press("Next");
  }
  expect([titles.size, maps.size]).toEqual([6, 6]);
  const other = await newTab(await lessonAddress(app));
  await expect(other.panel).toContainText("Practice set 7, question 7");
  expect(await other.text()).toBe(await app.text());
});

test("leaving brings back the user's map, positions and view, also after a reload", async ({ app }) => {
  await app.field("Left limit").fill("100");
  const two = await app.junction(2);
  await app.drag(two, { x: two.x - 30, y: two.y + 20 });
  await app.press("Zoom in");
  const saved = async () => {
    const { text, positions, view } = JSON.parse(await app.download(/^Saved map/));
    return [text, positions, view.camera];
  };
  const mine = await saved();
  await chapter(app, "Roads curve");
  await app.press("Leave the lesson");
  await expect(app.page.getByRole("tab", { name: "Lessons" })).toBeFocused();
  expect(await saved()).toEqual(mine);
  await expect(app.button("Undo")).toBeEnabled();

  await app.press(/Roads curve/);
  await app.press("south");
  await app.page.reload();
  await expect(title(app)).toHaveText("Only the arrival end matters");
  await expect(app.panel).toContainText("Correct.");
  await app.press("Next");
  await app.press("Leave the lesson");
  expect(await saved()).toEqual(mine);
  await app.press("Open");
  await expect(app.page.locator(".recent li")).toHaveCount(1);
});

test("a lesson survives another panel and an edit, but not the opening of another map", async ({ app }) => {
  await chapter(app, "The task");
  await app.tab("Trip");
  await app.field("Right limit").fill("90");
  await app.tab("Lessons");
  await expect(app.answer).toHaveText(/^22 /);
  await app.press("Restore the lesson's map");
  expect(await app.text()).toMatch(/^4 4 45 45/);
  await expect(app.answer).toHaveText(/^\?/);
  await app.example("Sample 2");
  await expect(app.button("Leave the lesson")).toHaveCount(0);
  expect(await app.text()).toBe(SAMPLE_2);
});

for (const version of [1, 2, 3]) {
  test(`a teacher's file of version ${version} goes into a link, at its page`, async ({ app, newTab }) => {
    await app.press("Open");
    await app.page
      .getByLabel("File to open")
      .setInputFiles(projectPath(`tests/frozen/lesson-v${version}.json`));
    await app.press("Show me");
    await app.press("Next");
    const other = await newTab(await lessonAddress(app));
    await expect(other.panel).toContainText("2 of ");
    expect(await other.panel.textContent()).toBe(await app.panel.textContent());
  });
}

test("a link to the story opens the page that it was made on, or the one that took its place", async ({
  newTab,
}) => {
  for (const [number, name] of [
    [13, "A second arrival"],
    [28, "Dijkstra, on states"],
    [33, "Trace it back"],
  ])
    await expect(title(await newTab(`#lesson=story&page=${number}`))).toHaveText(name);
  const app = await newTab("#lesson=story&page=33");
  await app.press("Next");
  await expect(title(await newTab(await lessonAddress(app)))).toHaveText("A slow left turn");
});

test("a bad lesson link says why, and leaves the map alone", async ({ newTab }) => {
  for (const [fragment, cause] of [
    ["#lesson=missing", "no lesson called “missing”"],
    ["#lesson=file:abc", "cut short"],
    ["#practice=-1", "“practice” must be a whole number"],
  ]) {
    const app = await newTab(fragment);
    await expect(app.notice).toContainText(cause);
    await expect(app.answer).toHaveText(/^7 /);
  }
});
