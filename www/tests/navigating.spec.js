// Tests moving around the map: panning, zooming, the views and large maps.
import { distance, expect, SAMPLE_1, test } from "./fixtures.js";

test("pan, zoom and fit", async ({ app }) => {
  const [one, three] = [await app.junction(1), await app.junction(3)];
  await app.drag({ x: 400, y: 200 }, { x: 450, y: 230 });
  expect(distance(await app.junction(1), { x: one.x + 50, y: one.y + 30 })).toBeLessThan(1);
  await app.page.mouse.wheel(0, 200);
  await expect
    .poll(async () => distance(await app.junction(1), await app.junction(3)))
    .toBeLessThan(0.9 * distance(one, three));
  await app.press("Fit");
  expect(await app.junction(1)).toEqual(one);
});

test("a tangled map opens in Trip only, says so, and switches with one click", async ({ app }) => {
  await app.generate("random", 500);
  await expect(app.page.getByText("The map is too tangled to read")).toBeVisible();
  await expect(app.button("Trip only")).toHaveAttribute("aria-pressed", "true");
  expect(await app.junction(1)).toBeDefined();
  await app.press("Show the whole map");
  await expect(app.page.getByRole("figure", { name: "Close-up" })).toBeVisible();
});

test("with no trip Trip only shows the biostation and the bird box, or the selected junction's neighbours", async ({
  app,
}) => {
  await app.generate("random", 500);
  for (const side of ["Left", "Right"]) await app.field(`${side} limit`).fill("0");
  await app.paste(
    String(await app.download(/^Contest text/))
      .replace(/^500 \d+/, "501 501")
      .concat("0\n"),
  );
  await expect(app.answer).toHaveText(/^impossible/);
  expect(await app.junction(501)).toBeDefined();
  expect(await app.junction(1)).toBeDefined();
  await app.field("Go to junction").fill("321");
  await app.page.keyboard.press("Enter");
  expect(await app.junction(321)).toBeDefined();
});

test("go to a junction, the overview, and following the tractor", async ({ app }) => {
  await app.generate("reserve", 1000);
  const box = await app.canvas.boundingBox();
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  await app.field("Go to junction").fill("555");
  await app.page.keyboard.press("Enter");
  expect(distance(await app.junction(555), middle)).toBeLessThan(2);
  await app.page.getByRole("figure", { name: "Overview" }).click({ position: { x: 25, y: 105 } });
  expect(await app.junction(555)).toBeUndefined();
  await app.press("Follow the tractor");
  await app.page.getByLabel("Timeline", { exact: true }).fill("30.7");
  expect(distance(await app.tractor(), middle)).toBeLessThan(15);
});

test("hovering over a junction highlights its input line, and the reverse", async ({ app }) => {
  const [plain, two] = [await app.picture(), await app.junction(2)];
  await app.page.mouse.move(two.x, two.y);
  await expect(app.page.locator(".lit-line")).toHaveText("2 1 3 135 3 2 270");
  const lit = await app.picture();
  expect(lit).not.toBe(plain);
  await app.page.locator(".cm-line").nth(3).hover();
  expect(await app.picture()).not.toBe(lit);
  await app.page
    .locator(".cm-line")
    .nth(2)
    .hover({ position: { x: 6, y: 10 } });
  expect(await app.picture()).toBe(lit);
});

test("a huge map gives its answer first, shows progress, and yields to a newer edit", async ({ app }) => {
  await app.generate("reserve", 100_000);
  await expect(app.page.getByRole("progressbar")).toBeVisible();
  await expect(app.answer).toHaveText(/^\d{4} minutes/);
  await expect.poll(() => app.page.workers().length).toBeGreaterThan(0);
  const busy = app.page.workers();
  await app.paste(SAMPLE_1);
  await expect(app.answer).toHaveText(/^7 /);
  await expect.poll(() => busy.every((worker) => app.page.workers().includes(worker))).toBe(false);
  await expect(app.page.getByRole("progressbar")).toBeHidden();

  await app.generate("grid", 10_000);
  await expect(app.page.getByRole("figure", { name: "Close-up" })).toBeVisible();
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test("pinch zooms, a tap selects and a drag moves a junction", async ({ app, context }) => {
    const device = await context.newCDPSession(app.page);
    const gesture = async (...fingers) => {
      const at = (share) =>
        fingers.map(([from, to], id) => ({
          id,
          x: from.x + share * (to.x - from.x),
          y: from.y + share * (to.y - from.y),
        }));
      await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.25, 0.5, 0.75, 1])
        await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const [one, four] = [await app.junction(1), await app.junction(4)];
    const moved = { x: four.x - 60, y: four.y + 30 };
    await gesture([four, moved]);
    expect(distance(await app.junction(4), moved)).toBeLessThan(2);
    expect(await app.junction(1)).toEqual(one);

    await app.page.touchscreen.tap(moved.x, moved.y);
    await expect(app.page.getByRole("heading", { name: "Junction 4" })).toBeVisible();

    const y = (await app.canvas.boundingBox()).y + 20;
    await gesture(
      [
        { x: 30, y },
        { x: 50, y },
      ],
      [
        { x: 150, y },
        { x: 130, y },
      ],
    );
    expect(distance(await app.junction(1), await app.junction(4))).toBeLessThan(0.8 * distance(one, moved));
  });
});
