// Tests the printed page.
import { expect, test } from "./fixtures.js";

/** Runs in the page. Describes what is visible in the print layout. */
function readHandout() {
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const [picture] = shown("svg:has(> title)");
  const { a: across, d: down } = picture?.getScreenCTM() ?? {};
  return {
    words: shown("p, h2, legend")
      .map((each) => each.textContent)
      .join("\n"),
    picture: picture && { words: picture.textContent, stretch: across / down, markup: picture.outerHTML },
    controls: shown("input, select, [role=tab], button:not(.item, .choices *)").length,
    clipped: shown("body *").filter(
      (each) => getComputedStyle(each).overflowY === "auto" && each.scrollHeight > each.clientHeight,
    ).length,
    paper: getComputedStyle(document.documentElement).colorScheme,
    ink: shown("h2").map((heading) => getComputedStyle(heading).color),
    canvases: shown("canvas").map((canvas) => canvas.toDataURL()),
  };
}

async function print({ page }) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const handout = await page.evaluate(readHandout);
  await page.emulateMedia({ media: null });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  return handout;
}

test("the handout has the picture, the answer, the legend and the panel, and no controls", async ({
  app,
}) => {
  const { words, picture, controls } = await print(app);
  expect(picture.stretch).toBeCloseTo(1);
  expect(picture.words).toContain("7 minutes to the bird box and back");
  expect(picture.words).toContain("way back");
  expect(words).toContain("90° left and 90° right");
  expect(words).toContain("The best trip");
  expect(controls).toBe(0);
});

test("a phone in the dark theme prints the same as a desktop in the light", async ({ app }) => {
  const desktop = await print(app);
  await app.press("Dark theme");
  await app.page.setViewportSize({ width: 390, height: 800 });
  await app.tab("Trip");
  expect(desktop.ink).toEqual(["rgb(0, 0, 0)"]);
  expect(await print(app)).toEqual(desktop);
});

test("a lesson's question is printed without its answer until that is shown", async ({ app }) => {
  await app.tab("Lessons");
  await app.press(/The second layer/);
  await expect(app.answer).toHaveText(/^\?/);
  const asked = await print(app);
  expect(asked.words).toContain("Your prediction");
  expect(asked.picture.words).not.toMatch(/and back|impossible/i);
  await app.press("Show me");
  expect((await print(app)).picture.words).toContain("7 minutes to the bird box and back");
});

test("the chart is printed with its colours", async ({ app }) => {
  await app.tab("Chart");
  await app.page.locator(".chart[aria-busy=false]").waitFor();
  const chart = await app.page.locator(".plot canvas").evaluate((canvas) => canvas.toDataURL());
  expect((await print(app)).canvases).toEqual([chart]);
});

test("a long panel is printed on several pages, and the page is left as it was", async ({ app }) => {
  await app.generate("reserve", 300);
  await app.tab("Search");
  await app.press("End");
  await expect(app.page.locator(".banner.busy")).toHaveCount(0);
  const before = await app.picture();
  const pdf = await app.page.pdf();
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g).length).toBeGreaterThan(1);
  await expect(app.page.locator(".handout")).toHaveCount(0);
  expect(await app.picture()).toBe(before);
  expect((await print(app)).clipped).toBe(0);
});
