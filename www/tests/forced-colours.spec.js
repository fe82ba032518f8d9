// Tests that things with different meanings still look different when the system forces its own colours.
import { expect, test } from "./fixtures.js";

/** Returns the computed background, border and outline of each element. */
const looks = (locator) =>
  locator.evaluateAll((elements) =>
    elements.map((element) => {
      const { backgroundColor, backgroundImage, borderTop, outlineStyle } = getComputedStyle(element);
      // Ignore the alpha value. A forced background keeps it, but it is invisible over the same colour.
      const colour = backgroundColor.match(/[\d.]+/g).slice(0, 3);
      return [colour, backgroundImage, borderTop, outlineStyle].join(" ");
    }),
  );

async function expectAllDifferent(locator, count) {
  await expect(locator).toHaveCount(count);
  expect(new Set(await looks(locator)).size).toBe(count);
}

async function expectMarked(all, marked) {
  const [look] = await looks(all.and(all.page().locator(marked)));
  const others = await looks(all.and(all.page().locator(`:not(${marked})`)));
  expect(look).toBeDefined();
  expect(others).not.toEqual([]);
  expect(others).not.toContain(look);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`a ${colorScheme} forced palette`, () => {
    test.use({ colorScheme, contextOptions: { forcedColors: "active" } });

    test("the search has its legend, its current line, its tab and its view", async ({ app }) => {
      const { page } = app;
      await app.tab("Search");
      await app.press("Step forward");
      await expectAllDifferent(page.locator(".legend .state-tag"), 4);
      await expectMarked(page.locator(".code li"), "[aria-current=true]");
      await expectMarked(page.locator(".states tr"), ".marked");
      await expectMarked(page.getByRole("tab"), "[aria-selected=true]");
      await expectMarked(page.locator(".segments button"), "[aria-pressed=true]");
    });

    test("the chart has its scale, its hatching and its marker", async ({ app }) => {
      await app.tab("Chart");
      await expectAllDifferent(app.page.locator(".swatch"), 2);
      await expect(app.page.locator(".plot")).toHaveCSS("background-image", /gradient/);
      await expect(app.page.locator(".marker")).toHaveCSS("background-color", "rgb(214, 56, 44)");
    });

    test("the editor marks a faulty line", async ({ app }) => {
      await app.paste("4 3 90 90\n3 2 3.5");
      await expectMarked(app.editor.locator(".cm-line"), ".error-line");
    });
  });
}
