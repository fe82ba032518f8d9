// Tests one-way roads, banned turns, moving the biostation, and times in seconds.
import AxeBuilder from "@axe-core/playwright";
import { expect, SAMPLE_1, SAMPLE_2, test, towards } from "./fixtures.js";

const chooser = (app) => app.page.getByRole("group", { name: /^Road between/ });
const signsOf = async (app) => (await app.text()).split("\n").slice(5).join("\n").trim();
const expectSigns = (app, lines) => expect.poll(() => signsOf(app)).toBe(lines);

/** Returns a point on Sample 1's road from 1 to 3, which is straight. */
async function onRoad(app) {
  const [from, to] = [await app.junction(1), await app.junction(3)];
  return { x: from.x + 0.7 * (to.x - from.x), y: from.y + 0.7 * (to.y - from.y) };
}

async function goTo(app, junction) {
  await app.field("Go to junction").fill(String(junction));
  await app.page.keyboard.press("Enter");
}

/** Moves the pointer away from a junction until the hint `words` appears, and returns that point. */
async function findHint(app, junction, degrees, words) {
  const centre = await app.junction(junction);
  for (let length = 20; length < 120; length += 4) {
    const { x, y } = towards(centre, degrees, length);
    await app.page.mouse.move(x, y);
    await app.painted();
    if (await app.page.getByText(words).isVisible()) return { x, y };
  }
  throw new Error(`no hint says “${words}”`);
}

test("a click on a road chooses its directions, one undo step each", async ({ app }) => {
  await app.paste(SAMPLE_1);
  const open = async () => {
    const { x, y } = await onRoad(app);
    await app.page.mouse.click(x, y);
  };
  await open();
  await expect(chooser(app).getByRole("button", { pressed: true })).toHaveText("Two-way");
  expect((await new AxeBuilder({ page: app.page }).setLegacyMode().analyze()).violations).toEqual([]);
  await app.page.keyboard.press("Escape");
  await expect(chooser(app)).toBeHidden();
  for (const [choice, lines] of [
    ["One-way 1 → 3", "oneway 1 3"],
    ["One-way 3 → 1", "oneway 3 1"],
    ["Closed", "oneway 3 1\noneway 1 3"],
  ]) {
    await open();
    await app.press(choice);
    await expectSigns(app, lines);
  }
  await app.press("Undo");
  await expectSigns(app, "oneway 3 1");
});

test("a click on a tick in the wedge bans the turn, and Undo removes the ban", async ({ app }) => {
  await app.paste(SAMPLE_1);
  await app.press("Step forward");
  await expect(app.caption).toContainText("junction 3");
  const tick = await findHint(app, 3, 90, "Click to ban the turn 1 → 3 → 2.");
  await app.page.mouse.click(tick.x, tick.y);
  await expectSigns(app, "ban 1 3 2");
  await expect(app.page.getByText("Banned the turn 1 → 3 → 2.")).toBeVisible();
  await app.press("Undo");
  await expectSigns(app, "");
});

test("the keyboard sets directions and bans in the inspector", async ({ app }) => {
  await app.paste(SAMPLE_1);
  await goTo(app, 3);
  const ban = app.button(/^Ban 1 → 3 → 2/);
  await expect(ban).toHaveAccessibleName(/90° left, allowed$/);
  await expect(app.button(/^Ban 1 → 3 → 4/)).toHaveAccessibleName(/135° right, too sharp$/);
  const unlit = await app.picture();
  await ban.focus();
  expect(await app.picture()).not.toBe(unlit);
  await ban.press("Space");
  await expect(ban).toHaveAttribute("aria-pressed", "true");
  await expect(app.page.getByText("Click to remove the ban on the turn 1 → 3 → 2.")).toBeVisible();
  await expect(app.page.getByRole("list", { name: "Legend" })).toContainText("banned turn");
  await app.page.getByText("One-way and closed roads").press("Enter");
  await app.page.getByLabel("Direction of exit 3, to 4").press("ArrowDown");
  await expectSigns(app, "ban 1 3 2\noneway 3 4");
  expect((await new AxeBuilder({ page: app.page }).setLegacyMode().analyze()).violations).toEqual([]);
  await ban.press("Space");
  await expectSigns(app, "oneway 3 4");
});

test("the biostation moves by tool, button and key, and the selection keeps its place", async ({ app }) => {
  await app.paste(`${SAMPLE_1}oneway 1 2\n`);
  await app.press("Biostation");
  await app.clickJunction(4);
  await expect(app.page.getByText("junctions 1 and 4 swapped numbers")).toBeVisible();
  await expectSigns(app, "oneway 4 2");
  await goTo(app, 2);
  await app.press("Biostation here");
  await expect(app.page.getByRole("heading", { name: "Junction 1" })).toBeVisible();
  await expectSigns(app, "oneway 4 1");
  await goTo(app, 4);
  await app.canvas.press("s");
  await expectSigns(app, "oneway 1 4");
});

test("with no trip, the panel offers to remove signs, and to widen the limits only if that helps", async ({
  app,
}) => {
  await app.paste(`${SAMPLE_2}oneway 2 1\n`);
  await expect(app.panel).toContainText("After that, the limits must also be wider.");
  await expect(app.panel).not.toContainText(/A trip exists|Set the/);
  await app.press("Remove the one-way sign on 2 → 1");
  await app.press(/^Set the/);
  await expect(app.answer).toContainText("25 minutes");
});

test("contest text has only the numbers, and the page says what it leaves out", async ({ app }) => {
  await app.paste(`${SAMPLE_1}ban 1 3 2\nseconds\n`);
  expect(String(await app.download(/^Contest text/))).toBe(SAMPLE_1);
  await app.press("Share");
  await expect(app.page.getByRole("dialog")).toContainText("cannot hold the signs or the word “seconds”");
});

test("seconds are never called minutes", async ({ app }) => {
  await app.paste("2 2 180 180\n1 2 700 0\n1 1 25 180\nseconds\n");
  await expect(app.answer).toHaveText("12 min 5 s to the bird box and back");
  await app.paste(`${SAMPLE_1}seconds\n`);
  const chip = app.page.locator(".as-minutes").first();
  expect(await chip.evaluate((element) => getComputedStyle(element, "::after").content)).toMatch(/^"s"/);
  const timeLabel = (await app.words()).findLast(({ text }) => /^3( s)?$/.test(text));
  await app.page.mouse.click(timeLabel.x, timeLabel.y);
  await expect(app.field(/^Seconds (between|from)/)).toBeFocused();
  await expect(chooser(app)).toBeHidden();
  const expectNoMinutes = async () =>
    expect(
      (await app.page.locator("body").ariaSnapshot()) + (await app.page.locator("body").innerText()),
    ).not.toMatch(/\bmin(utes?)?\b/i);
  await expectNoMinutes();
  await app.page.keyboard.press("Escape");
  await goTo(app, 3);
  await app.press("State graph");
  for (const name of ["Trip", "Search", "Compare", "Chart"]) {
    await app.tab(name);
    await expectNoMinutes();
  }
});

for (const [width, height] of [
  [1280, 720],
  [390, 844],
  [360, 640],
])
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: width < 500 });

    test("a tap chooses a road's direction, and the toolbar keeps to one row", async ({ app }) => {
      const { x, y } = await onRoad(app);
      await app.page.touchscreen.tap(x, y);
      await expect(chooser(app)).toBeInViewport({ ratio: 1 });
      await app.button("Closed").tap();
      await expect(app.answer).toContainText("9 minutes");
      await app.canvas.press("a");
      await expect(app.button("Lay out again")).toBeVisible();
      const [first, last] = [
        await app.button("Map").boundingBox(),
        await app.field("Go to junction").boundingBox(),
      ];
      expect(last.y).toBeLessThan(first.y + first.height);
    });
  });

test("a turn in the state graph is banned by a click, and allowed by a click on its sign", async ({
  app,
}) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await app.paste("3 3 180 10\n1 2 5 0\n2 1 6 180 3 7 0\n1 2 8 180\n");
  await app.press("State graph");
  // The state 1 → 2 has the time 5, and its edge goes straight on from there.
  const { x, y } = (await app.words()).find(({ text }) => text === "5");
  await app.page.mouse.click(x + 60, y);
  expect(await app.text()).toContain("ban 1 2 3");
  await expect(app.answer).toHaveText(/^impossible/);
  await app.page.mouse.click(x + 60, y);
  await expect(app.answer).toHaveText(/^26 /);
});
