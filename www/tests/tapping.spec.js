// Tests that a tap acts only on what was under the finger when it landed, even if the layout then changes.
import { expect, SAMPLE_1, test } from "./fixtures.js";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 720 } });

/** Records the mouse events that follow a tap and reach any element other than the map. */
function watchForStrays() {
  window.strays = [];
  for (const type of ["mousedown", "click"])
    addEventListener(
      type,
      ({ target }) => target.matches(".map > canvas") || window.strays.push(`${type} on ${target.localName}`),
      { capture: true },
    );
}

async function expectNoStrays(app) {
  await app.painted();
  expect(await app.page.evaluate(() => window.strays.splice(0))).toEqual([]);
}

const isMapAt = (app, { x, y }) =>
  app.page.evaluate(([x, y]) => document.elementFromPoint(x, y).matches(".map > canvas"), [x, y]);

test("a tap on a junction does not press the drawer that opens under the finger", async ({ app }) => {
  await app.page.evaluate(watchForStrays);
  let covered = 0;
  for (const number of [1, 2, 3, 4]) {
    await app.page.getByRole("tab", { name: "Search" }).tap();
    await app.page.getByRole("tab", { name: "Search" }).tap();
    await expect(app.panel).toBeHidden();
    const spot = await app.junction(number);
    await app.page.evaluate(() => window.strays.splice(0));
    await app.page.touchscreen.tap(spot.x, spot.y);
    await expectNoStrays(app);
    await expect(app.page.getByRole("heading", { name: `Junction ${number}` })).toBeVisible();
    if (!(await isMapAt(app, spot))) covered++;
  }
  expect(covered).toBeGreaterThan(0);
  await app.button("Map input").tap();
  expect(await app.text()).toBe(SAMPLE_1);
});

test("a tap on a time label leaves its new field selected, ready for typing", async ({ app }) => {
  await app.paste("2 2 180 180\n1 2 37 0\n1 1 20 180\n");
  const { x, y } = (await app.words()).find(({ text }) => text === "37 min");
  await app.page.evaluate(watchForStrays);
  await app.page.touchscreen.tap(x, y);
  await expectNoStrays(app);
  await app.page.keyboard.type("5\n");
  await expect(app.answer).toHaveText(/^25 /);
});

test("a tap is dropped if its button is removed, and later taps, labels and keys still work", async ({
  app,
}) => {
  await app.page.getByRole("tab", { name: "Trip" }).tap();
  await app.button("Check my route").tap();
  const field = app.page.getByLabel("Check my route");
  await field.fill("1 3 2 1");
  await field.blur();
  await app.page.evaluate(watchForStrays);
  await app.button("Stop driving").evaluate((button) => {
    button.addEventListener("pointerup", () => button.remove());
  });
  await app.button("Stop driving").tap();
  await expectNoStrays(app);

  await app.button("Drive").press("Enter");
  await expect(app.panel.locator(".note.good")).toBeVisible();
  await app.panel.locator("label").tap();
  await expect(field).toBeFocused();
});
