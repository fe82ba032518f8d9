// Tests the teaching tools: why there is no trip, driving by hand, the chart and the presets.
import { projectFile } from "./driver.js";
import { expect, SAMPLE_2, test } from "./fixtures.js";

test("impossible is explained, and fixed with one click", async ({ app }) => {
  await app.paste("2 2 90 90 0 0");
  await expect(app.panel).toContainText("No road leads");
  await app.paste(SAMPLE_2);
  await expect(app.panel).toContainText("cannot return");
  await app.press(/the road to junction 1 needs a U-turn/);
  await app.press(/^Set the (left|right) limit to 180°$/);
  await expect(app.answer).toHaveText(/^25 /);
});

test("a student drives by click and key, tries a sharp turn, takes a move back and gets a hint", async ({
  app,
}) => {
  await app.press("Drive it yourself");
  await app.clickJunction(3);
  await app.page.keyboard.press("3");
  await expect(app.caption).toHaveText("The road to junction 4 needs 135° right; the limit is 90°.");
  await app.page.keyboard.press("Backspace");
  await app.press(/2 min to junction 4/);
  await app.press("Hint");
  await expect(app.panel).toContainText(
    "Take the road to junction 3 (key 2). The best total time from here is 9 min.",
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

test("a route that goes on after the trip has one time, and Restart clears any error", async ({ app }) => {
  await app.press("Check my route");
  const field = app.page.getByLabel("Check my route");
  const check = (route) => field.fill(route).then(() => field.press("Enter"));
  await check("1 3 2 1 3 2 1");
  await expect(app.panel.locator(".note.good")).toContainText(/ends at stop 4.* takes 7 min/);
  await expect(app.page.locator(".score dd")).toHaveText(["7 min", "7 min"]);
  for (const route of ["1 3 x", "1 1", "1 3 4"]) {
    await check(route);
    await expect(app.panel.locator(".note.error")).toBeVisible();
    await expect(app.page.locator(".score")).toBeHidden();
    await app.press("Restart");
    await expect(app.panel.locator(".note.error")).toBeHidden();
  }
});

test("switching a preset off restores what it replaced, and keeps other changes", async ({ app }) => {
  await app.example("Market Linden (invented town)");
  const [left, right, wait] = ["Left limit", "Right limit", "Left turn time"].map(app.field);
  await left.fill("90");
  await right.fill("180");
  await app.page.getByText("Turns take time").click();
  await wait.fill("12");
  for (const [preset, field, on, off] of [
    ["No left turns", left, "40", "90"],
    ["No right turns", right, "40", "180"],
    ["Left turns wait 30 s", wait, "30", "12"],
    ["No U-turns", right, "179", "180"],
  ]) {
    await app.press(preset);
    await expect(field).toHaveValue(on);
    await app.press(preset);
    await expect(field).toHaveValue(off);
  }
  await app.press("Undo");
  await expect(app.button("No U-turns")).toHaveAttribute("aria-pressed", "true");
  await app.press("Undo");

  for (const preset of ["No right turns", "No U-turns"]) await app.press(preset);
  await left.fill("100");
  await app.press("No right turns");
  await expect(left).toHaveValue("100");
  await expect(right).toHaveValue("179");
});
