// Tests the steering chart and its drafts.
import { expect, test } from "./fixtures.js";

/** Delays every message that the chart's worker sends after its first draft, until `window.release()` is called. */
function holdAfterFirstDraft() {
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  let held;
  window.drafts = 0;
  window.release = () => {
    for (const deliver of held) deliver();
    held = undefined;
  };
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(listener) {
      const holding = (event) => {
        if (held) held.push(() => listener(event));
        else listener(event);
        if (event.data.atLeast && ++window.drafts === 1) held = [];
      };
      set.call(this, listener && holding);
    },
  });
}

test("a large map's chart is marked as a draft until it is exact", async ({ app }) => {
  const { page } = app;
  await app.generate("reserve", 7000);
  await expect(app.answer).toHaveText(/\d{3}/);
  await page.evaluate(holdAfterFirstDraft);
  await app.tab("Chart");
  const [plot, readout] = [page.locator(".plot canvas"), page.locator(".readout b")];
  await expect(page.locator(".chart[data-drawn][aria-busy=true]")).toContainText(/Computing: \d\d?% exact/);
  await expect(page.locator(".region")).toHaveCount(0);

  const { width, height } = await plot.boundingBox();
  await plot.hover({ position: { x: (width * 169.5) / 180, y: height * (1 - 69.5 / 180) } });
  await expect(readout).toHaveText(/^between \d+ \S+ and \d+ \S+$/);
  const [atLeast, atMost] = (await readout.textContent()).match(/\d+/g).map(Number);

  await page.evaluate(() => window.release());
  await expect(page.locator(".chart[data-drawn][aria-busy=false]")).toBeVisible({ timeout: 60_000 });
  await expect(page.locator(".chart")).not.toContainText("Computing");
  await expect(readout).toHaveText(/^\d+ \S+$/);
  const exact = Number.parseInt(await readout.textContent(), 10);
  expect(exact).toBeGreaterThanOrEqual(atLeast);
  expect(exact).toBeLessThanOrEqual(atMost);
});

test("a small map's chart has no draft", async ({ app }) => {
  const { page } = app;
  await page.evaluate(holdAfterFirstDraft);
  await app.tab("Chart");
  await expect(page.locator(".chart[data-drawn][aria-busy=false]")).toBeVisible();
  expect(await page.evaluate(() => window.drafts)).toBe(0);
});

test("the cells along the axes can be clicked", async ({ app }) => {
  await app.tab("Chart");
  await expect(app.page.locator(".chart[data-drawn][aria-busy=false]")).toBeVisible();
  const { x, y, width, height } = await app.page.locator(".plot canvas").boundingBox();
  for (const [left, right] of [
    [45, 1],
    [70, 1],
    [1, 90],
    [1, 1],
  ]) {
    await app.page.mouse.click(x + (width * (left - 0.5)) / 180, y + height * (1 - (right - 0.5) / 180));
    await expect.poll(app.text).toMatch(new RegExp(`^4 3 ${left} ${right}\n`));
  }
});
