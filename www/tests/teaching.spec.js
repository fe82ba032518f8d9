import { projectFile } from "./driver.js";
import { expect, SAMPLE_2, test } from "./fixtures.js";

test("impossible is explained, and mended with one click", async ({ app }) => {
  await app.paste("2 2 90 90 0 0");
  await expect(app.panel).toContainText("No road leads");
  await app.paste(SAMPLE_2);
  await expect(app.panel).toContainText("cannot come home");
  await app.press(/the road to junction 1 needs a U-turn/);
  await app.press(/^Widen (left|right) to 180°$/);
  await expect(app.answer).toHaveText(/^25 /);
});

test("a student drives by click and key, with a refusal, a hint and a leg taken back", async ({ app }) => {
  await app.press("Drive it yourself");
  await app.clickJunction(3);
  await app.page.keyboard.press("3");
  await expect(app.caption).toHaveText("The road to junction 4 needs 135° right; the limit is 90°.");
  await app.page.keyboard.press("Backspace");
  await app.press(/2 min to junction 4/);
  await app.press("Hint");
  await expect(app.panel).toContainText(
    "Take the road to junction 3 (key 2). From here the best that you can do is 9 min.",
  );
  for (const key of "221") await app.page.keyboard.press(key);
  await expect(app.page.locator(".score dd")).toHaveText(["9 min", "7 min"]);
});

test("the chart previews on hover, sets the limits, and follows edits", async ({ app }) => {
  await app.paste(projectFile("tests/maps/left-right-swapped.in"));
  await app.tab("Chart");
  const chart = app.page.getByRole("application", { name: "Steering chart" });
  await expect(app.panel).toContainText("Left 80°, right 60°: 15 min");
  const [{ width, height }, plain] = [await chart.boundingBox(), await app.picture()];
  const position = { x: (width * 29.5) / 180, y: height * (1 - 99.5 / 180) };
  await chart.hover({ position });
  await expect(app.panel).toContainText("Left 30°, right 100°: 10 min");
  expect(await app.picture()).not.toBe(plain);
  await expect(app.answer).toHaveText(/^15 /);
  await chart.click({ position });
  for (const _ of "123") await chart.press("Shift+ArrowDown");
  await chart.press("ArrowRight");
  expect(await app.text()).toMatch(/^5 3 31 70\n/);
  await expect(app.answer).toHaveText(/^impossible/);
  await app.example("Sample 1");
  await expect(app.page.locator(".scale")).toContainText("4 min");
});
