// Tests the page on phones and tablets, using only touch.
import { expect, SAMPLE_2, test } from "./fixtures.js";
import { fullOnlyAfterFirst } from "./tags.js";

const WHOLE = { ratio: 0.99 };
const tapTab = (app, name) => app.page.getByRole("tab", { name }).tap();
const tap = (app, name) => app.button(name).tap();
const heightOf = async (locator) => (await locator.boundingBox()).height;
const isCompact = (app) => app.button("Menu").isVisible();

async function openSetting(app, name) {
  if (await isCompact(app)) await tap(app, name);
}

async function swipe(app, locator, down) {
  const box = await locator.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const device = await app.page.context().newCDPSession(app.page);
  const touch = (type, ...touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const share of [0.25, 0.5, 0.75, 1, 1]) {
    await touch("touchMove", { x, y: y + share * down });
    await app.painted();
  }
  await touch("touchEnd");
}

async function expectFrame(app) {
  const tabs = ["Search", "Compare", "Lessons"].map((name) => app.page.getByRole("tab", { name }));
  for (const part of [app.answer, app.canvas, app.button("Play"), ...tabs])
    await expect(part).toBeInViewport(WHOLE);
  expect(await heightOf(app.canvas)).toBeGreaterThan(140);
  expect(await app.page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
}

/**
 * Runs in the page. Lists the controls that are too small to tap. Links, fold buttons and the drawer's grip are exempt.
 */
function smallTargets() {
  return [...document.querySelectorAll("button:not(.link, .drawer-grip, .fold), select")]
    .filter(
      (control) => control.checkVisibility() && Math.min(control.offsetWidth, control.offsetHeight) < 40,
    )
    .map((control) => control.ariaLabel ?? control.textContent);
}

for (const [index, [width, height]] of [
  [390, 844],
  [360, 640],
  [844, 390],
  [768, 1024],
  [1024, 768],
].entries()) {
  test.describe(`${width} × ${height}`, fullOnlyAfterFirst(index), () => {
    test.use({ hasTouch: true, isMobile: true, viewport: { width, height } });

    test("map, player and answer stay in view beside every panel", async ({ app }) => {
      await expect(app.button("Show me how")).toBeInViewport(WHOLE);
      await expectFrame(app);
      for (const name of ["Search", "Compare", "Chart", "Lessons", "Trip"]) {
        await tapTab(app, name);
        await expect(app.panel).toBeInViewport(WHOLE);
        await expectFrame(app);
        expect(await app.page.evaluate(smallTargets), name).toEqual([]);
      }
      for (const tool of ["Bird box", "Add junction", "Add road"])
        await expect(app.button(tool).getByText(tool)).toBeInViewport(WHOLE);
    });

    test("limits, input, its error and a junction are each one tap away", async ({ app }) => {
      await openSetting(app, "Limits");
      await expect(app.field("Right limit")).toBeInViewport(WHOLE);
      await app.page.getByRole("slider", { name: "to the left" }).tap({ position: { x: 2, y: 16 } });
      await expect(app.field("Left limit")).toHaveValue("0");
      await app.painted();
      const { x, y } = await app.junction(4);
      await app.page.touchscreen.tap(x, y);
      await expect(app.page.getByRole("heading", { name: "Junction 4" })).toBeInViewport();
      await expectFrame(app);
      await tap(app, (await isCompact(app)) ? "Map input" : "Deselect");
      await expect(app.editor).toBeInViewport();
      await app.paste("2 2 90 90\n1 2 4.5 0");
      await expect(app.page.locator(".input .error b")).toBeInViewport(WHOLE);
      await app.paste(SAMPLE_2);
      await expect(app.answer).toContainText("impossible");
      await expectFrame(app);
    });

    test("Compare, Test my program and Check my route work", async ({ app }) => {
      await tapTab(app, "Compare");
      await tap(app, /^Ignore/);
      await expect(app.page.getByRole("img", { name: "The right method's trip" })).toBeInViewport(WHOLE);
      await expect(app.button("Play")).toBeInViewport(WHOLE);
      await tap(app, "Test my program");
      await app.page.getByLabel("What did your program print?").fill("1");
      await tap(app, "Check");
      await expect(app.page.getByRole("list", { name: "Maps tried" })).toContainText("✕ 1");
      await tap(app, "Stop testing");
      await tapTab(app, "Trip");
      await tap(app, "Check my route");
      await app.page.getByLabel("Check my route").fill("1 3 2 1");
      await tap(app, "Drive");
      await expect(app.panel.locator(".note.good")).toBeVisible();
      await expectFrame(app);
    });
  });
}

test.describe("a small phone", () => {
  test.use({
    hasTouch: true,
    isMobile: true,
    viewport: { width: 360, height: 640 },
    contextOptions: { reducedMotion: "reduce" },
  });

  test("each page of the story has its words, its picture and its Play in view", async ({ app }) => {
    await tap(app, "Show me how");
    const words = app.page.getByRole("article");
    const onward = app.page.locator(".lesson > .row button").last();
    const unanswered = words.getByRole("group", { name: "Your prediction" }).getByRole("button").last();
    let questions = 0;
    while ((await onward.textContent()) !== "Practice") {
      await expect(words).toBeInViewport(WHOLE);
      expect(await heightOf(app.canvas)).toBeGreaterThan(180);
      if (/Play/.test(await words.textContent()))
        await expect(app.button(/^(Play|Pause)$/)).toBeInViewport(WHOLE);
      if (await unanswered.count()) {
        await expect(unanswered).toBeInViewport(WHOLE);
        await unanswered.tap();
        questions++;
      } else await onward.tap();
    }
    expect(questions).toBeGreaterThan(5);
  });

  test("the welcome hides the views only until another map is opened", async ({ app }) => {
    await expect(app.button("State graph")).toBeHidden();
    await app.press("Open");
    const file = { name: "2.in", mimeType: "text/plain", buffer: Buffer.from(SAMPLE_2) };
    await app.page.getByLabel("File to open").setInputFiles(file);
    await expect(app.button("State graph")).toBeInViewport(WHOLE);
  });

  test("a practice question shows its choices, and then the verdict", async ({ app }) => {
    await tapTab(app, "Lessons");
    await tap(app, /Practice/);
    const choice = app.page.getByRole("article").getByRole("button").first();
    await expect(choice).toBeInViewport(WHOLE);
    await choice.tap();
    await expect(app.panel.getByText(/^(Correct|Not quite)\.$/)).toBeInViewport();
    await expect(app.canvas).toBeInViewport(WHOLE);
  });

  test("the drawer scrolls, rises and goes away under a finger", async ({ app }) => {
    await tapTab(app, "Search");
    const [map, drawer] = [await heightOf(app.canvas), await heightOf(app.panel)];
    await swipe(app, app.panel, -80);
    expect(await app.panel.evaluate((panel) => panel.scrollTop)).toBeGreaterThan(30);
    await swipe(app, app.button("Raise the drawer"), -60);
    expect(await heightOf(app.panel)).toBeGreaterThan(drawer + 80);
    await expect(app.button("Play")).toBeInViewport(WHOLE);
    await swipe(app, app.button("Lower the drawer"), 60);
    await swipe(app, app.button("Raise the drawer"), 60);
    await expect(app.panel).toBeHidden();
    expect(await heightOf(app.canvas)).toBeGreaterThan(map + drawer);
  });

  test("the state graph and a presentation get the drawer's room", async ({ app }) => {
    await tapTab(app, "Search");
    await tap(app, "Watch on the state graph");
    await expect(app.panel).toBeHidden();
    await tap(app, "Step forward");
    await expect(app.caption).toContainText(/queue/i);
    await tapTab(app, "Trip");
    await tap(app, "Menu");
    await tap(app, "Presentation mode");
    expect(await heightOf(app.canvas)).toBeGreaterThan(400);
    await expectFrame(app);
    await tap(app, "Leave");
    await expect(app.button("Add road")).toBeVisible();
  });

  test("the map does not move while junctions are added", async ({ app }) => {
    await tap(app, "No thanks");
    await tap(app, "Add junction");
    const box = await app.canvas.boundingBox();
    await app.page.touchscreen.tap(box.x + 30, box.y + 90);
    await expect(app.canvas).toHaveAccessibleName(/^Map of 5 junctions/);
    expect(await app.canvas.boundingBox()).toEqual(box);
  });

  test("a keyboard leaves the field, the answer and the map in view", async ({ app }) => {
    await tap(app, "Map input");
    await app.editor.tap();
    await app.page.setViewportSize({ width: 360, height: 340 });
    await expect(app.button("Play")).toBeHidden();
    for (const part of [app.page.locator(".cm-editor"), app.answer, app.canvas])
      await expect(part).toBeInViewport(WHOLE);
    await app.page.setViewportSize({ width: 360, height: 640 });
    await expectFrame(app);
  });

  test("rotating the phone keeps the drawer and what was typed, clear of the notch", async ({
    app,
    context,
  }) => {
    await tapTab(app, "Trip");
    await tap(app, "Check my route");
    await app.page.getByLabel("Check my route").fill("1 3");
    await tap(app, "Limits");
    await app.page.setViewportSize({ width: 932, height: 430 });
    const device = await context.newCDPSession(app.page);
    await device.send("Emulation.setSafeAreaInsetsOverride", { insets: { left: 47, right: 47, bottom: 21 } });
    await tapTab(app, "Trip");
    await expect(app.page.getByLabel("Check my route")).toHaveValue("1 3");
    expect((await app.canvas.boundingBox()).x).toBe(47);
    const last = await app.page.getByRole("tab", { name: "Lessons" }).boundingBox();
    expect([last.x + last.width, last.y + last.height].map(Math.round)).toEqual([932 - 47, 430 - 21]);
  });
});
