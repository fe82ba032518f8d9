// Tests the Search panel, the state graph, and two methods playing side by side.
import { projectFile } from "./driver.js";
import { distance, expect, test } from "./fixtures.js";

const texts = async (app) => (await app.words()).map(({ text }) => text);
const legend = (app) => app.page.getByRole("list", { name: "Legend" }).getByRole("listitem");
const rows = (app, group) => app.page.getByRole("rowgroup", { name: group }).locator("tr:has(td)");
const goTo = (app, step) => app.page.getByLabel("Timeline", { exact: true }).fill(String(step));

test("the map turns gradually into the state graph, and back again", async ({ app }) => {
  const closed = await app.picture();
  // The test advances the clock itself, so that a slow machine sees the same frames.
  await app.page.clock.install({ time: 0 });
  await app.page.clock.pauseAt(3_600_000);
  await app.button("State graph").dispatchEvent("click");
  const pictures = new Set();
  for (let frame = 0; frame < 5; frame++) {
    await app.page.clock.runFor(450);
    pictures.add(await app.canvas.evaluate((canvas) => canvas.toDataURL()));
  }
  expect(pictures.size).toBe(5);
  await app.page.clock.resume();
  expect(await texts(app)).toContain("goal");
  await app.press("Map");
  await expect.poll(() => app.picture()).toBe(closed);
});

test.describe("with reduced motion", () => {
  test.use({ reducedMotion: "reduce" });

  for (const view of ["Map", "State graph"]) {
    test(`on the view “${view}”, the search steps forward, and back to exactly the same`, async ({ app }) => {
      await app.tab("Search");
      await app.press(view);
      const state = async () => [
        await app.picture(),
        await app.panel.innerHTML(),
        await app.caption.textContent(),
      ];
      const states = [];
      for (let step = 0; step < 29; step++) {
        states.push(await state());
        await app.press("Step forward");
      }
      await expect(app.caption).toHaveText("The best trip takes 7 min: 1 → 3 → 2 → 1.");
      expect(new Set(states.map(String)).size).toBe(29);
      for (const earlier of states.reverse()) {
        await app.press("Step back");
        expect(await state()).toEqual(earlier);
      }
    });
  }

  test("picture, table, pseudocode and sentence keep in step", async ({ app }) => {
    await app.tab("Search");
    const code = await app.page.locator(".code").boundingBox();
    await app.press("Box first reached");
    await expect(app.page.locator(".code [aria-current=true]")).toContainText("layer 2");
    await goTo(app, 7);
    await expect(app.caption).toHaveText(
      "After 1 → 3, the road to junction 4 needs 135° right; the limit is 90°.",
    );
    await expect(app.page.locator(".code [aria-current=true]")).toHaveText("if too sharp: reject it");
    await expect(rows(app, "Settled")).toHaveText([/1 → 3.*before.*2.*start/]);
    await expect(rows(app, "Queue")).toHaveText([/1 → 4.*2/, /1 → 2.*3/, /3 → 2.*after.*4.*1 → 3/]);
    await expect(rows(app, "Queue").locator(".state-tag.queued")).toHaveCount(3);
    await expect(legend(app)).toHaveText([/queued/, /current/, /settled/, /after the box/]);
    expect(await texts(app)).toContain("135° right");
    await app.press("Watch on the state graph");
    expect(await texts(app)).toContain("✕ 135° right");
    await rows(app, "Queue").last().hover();
    expect(await texts(app)).toContain("3 → 2, after 4 min");
    await app.press("Play");
    await expect(app.panel).toContainText("Step 8 of 29");
    await goTo(app, 26);
    await expect(app.caption).toHaveText("Trace the trip back: 2 → 1 came from 3 → 2.");
    expect(await app.page.locator(".code").boundingBox()).toEqual(code);
  });

  test("the table is copied as CSV", async ({ app, context }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await app.tab("Search");
    await goTo(app, 1);
    await app.press("Copy as CSV");
    await expect(app.notice).toContainText("copied");
    expect(await app.page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^from,exit,to,.*\n1,1,2,before,3,queued,,\n$/,
    );
  });

  test("the state graph follows the limits, pans, exports and is kept", async ({ app }) => {
    await app.press("State graph");
    const nine = async () => (await app.words()).find(({ text }) => text === "9");
    const before = await nine();
    await app.page.mouse.move(before.x, before.y);
    expect(await texts(app)).toContain("4 → 1, after 9 min");
    await app.drag(before, { x: before.x + 40, y: before.y + 30 });
    expect(distance(await nine(), before)).toBeCloseTo(50, 0);
    expect(String(await app.download(/^SVG/))).toContain("Layer 1: before the bird box");
    await app.field("Right limit").fill("30");
    expect(await nine()).toBeUndefined();
    await app.page.reload();
    await expect(app.button("State graph")).toHaveAttribute("aria-pressed", "true");
  });

  test("a large map's state graph shows the part around one junction, which a click changes", async ({
    app,
  }) => {
    await app.generate("grid", 100);
    await app.press("State graph");
    expect(await texts(app)).toContain("only the part around junction 1");
    await app.clickJunction(2);
    expect(await texts(app)).toContain("only the part around junction 2");
  });
});

test("a wrong method plays beside the right one, and pauses where they split", async ({ app }) => {
  await app.paste(projectFile("tests/maps/free-turn-at-box.in"));
  await app.tab("Compare");
  await app.press(/^Turn freely at the box/);
  const [wrong, right] = [app.canvas, app.page.getByRole("img", { name: "The right method's trip" })];
  const [left, beside] = [await wrong.boundingBox(), await right.boundingBox()];
  expect([beside.y, beside.width, beside.x > left.x + left.width]).toEqual([left.y, left.width, true]);
  await app.press("Play");
  await expect(app.page.getByRole("timer", { name: "wrong method" })).toHaveText("1 of 2 min");
  await expect(app.button("Play")).toBeVisible();
  await expect(app.caption).toHaveText("The wrong method makes an illegal turn at junction 2.");
  await app.press("Play");
  await expect(app.caption).toContainText("The wrong method is back after 2 min.");
  await app.tab("Trip");
  await expect(right).toHaveCount(0);
});

test("a clicker steps through the search", async ({ app }) => {
  await app.tab("Search");
  for (const key of ["p", "PageDown", "PageDown", "PageDown", "PageUp"]) await app.page.keyboard.press(key);
  await expect(app.panel).toContainText("Step 2 of");
  await expect(app.button("Play")).toBeVisible();
});
