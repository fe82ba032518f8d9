// Tests how the page explains the effect of an edit on the answer.
import { expect, test, towards, WEDGE_RADIUS } from "./fixtures.js";

const written = async (app) => (await app.words()).map(({ text }) => text);
const legend = (app) => app.page.getByRole("list", { name: "Legend" });

test("an edit says what changed, and marks the turn that it forbids or allows", async ({ app }) => {
  await app.field("Left limit").fill("79");
  await expect(app.answer).toHaveText(
    "7 minutes A different trip, with the same time. The old trip turns 90° left at 3; the limit is now 79°.",
  );
  await expect(legend(app)).toContainText("the old trip");
  expect(await written(app)).toContain("90° left: now not allowed");

  await app.field("Right limit").fill("79");
  await expect(app.answer).toHaveText(
    "9 minutes Was 7. The old trip turns 90° right at 3; the limit is now 79°.",
  );
  await app.press("Undo");
  await expect(app.answer).toHaveText(
    "7 minutes Was 9. The new trip turns 90° right at 3; the limit was 79°.",
  );
  expect(await written(app)).toContain("90° right: now allowed");

  await app.example("Sample 1");
  await expect(app.answer).toHaveText("7 minutes to the bird box and back");
  await expect(legend(app)).not.toContainText("the old trip");
});

test("on a phone the caption explains an edit, until the tractor moves", async ({ app }) => {
  await app.page.setViewportSize({ width: 390, height: 844 });
  await app.press("No thanks");
  await app.field("Left limit").fill("79");
  await expect(app.caption).toContainText("The old trip turns 90° left");
  await app.press("Step forward");
  await expect(app.caption).toContainText("At junction 2");
});

test("the ring predicts a drag's answer, which is compared with the answer before the drag", async ({
  app,
}) => {
  const three = await app.junction(3);
  await app.clickJunction(3);
  const handle = towards(three, 90, WEDGE_RADIUS);
  await app.drag(handle, towards(three, 85, WEDGE_RADIUS), { release: false });
  await expect
    .poll(() => written(app))
    .toEqual(expect.arrayContaining(["trip: 7 min", "trip: 9 min", "impossible"]));
  const words = await app.words();
  for (const [label, answer] of [
    ["impossible", /^impossible Was 7\. The old trip now /],
    ["trip: 9 min", /^9 minutes Was 7\. The old trip now turns \d+° left at 3; the limit is 90°/],
  ]) {
    const { x, y } = words.find(({ text }) => text === label);
    await app.page.mouse.move(x, y, { steps: 4 });
    await expect(app.answer).toHaveText(answer);
  }
  await app.page.mouse.up();
});

test("a slider has a tick wherever the answer changes", async ({ app }) => {
  const ticks = app.page.locator(".slider").first().locator(".change");
  await expect(ticks).not.toHaveCount(0);
  const limits = await ticks.evaluateAll((all) =>
    all.map(({ style }) => Math.round(180 * style.getPropertyValue("--share"))),
  );
  expect(limits).toContain(180);
  for (const limit of limits) {
    await app.field("Left limit").fill(String(limit - 1));
    const before = await app.answer.locator("strong").textContent();
    await app.field("Left limit").fill(String(limit));
    await expect(app.answer.locator("strong")).not.toHaveText(before);
  }
});

test("a junction's labels and “bird box reached” appear only when the tractor arrives", async ({ app }) => {
  const timeline = app.page.getByRole("slider", { name: "Timeline" });
  await timeline.fill("0.8");
  expect(await written(app)).not.toContain("90° left");
  await timeline.fill("1");
  expect(await written(app)).toEqual(expect.arrayContaining(["90° left", "bird box reached"]));
});
