// Tests accessibility: axe's rules, small screens, the keyboard and reduced motion.
import AxeBuilder from "@axe-core/playwright";
import { distance, expect, SAMPLE_2, test } from "./fixtures.js";
import { choose } from "./streets.js";
import { fullOnlyAfterFirst } from "./tags.js";

/** Visits every panel, dialog and kind of message, calling `check` in each. */
async function tour(app, check) {
  const dialog = (name) => async () => {
    await app.page.keyboard.press("Escape");
    await app.press(name);
  };
  const stops = {
    welcome: () => app.painted(),
    menu: () => app.openMenu(),
    limits: () => app.page.keyboard.press("Escape").then(() => app.press("No thanks")),
    trip: () => app.tab("Trip"),
    inspector: () =>
      app
        .field("Go to junction")
        .fill("3")
        .then(() => app.page.keyboard.press("Enter")),
    driving: () =>
      app
        .press("Deselect")
        .then(() => app.press("Drive it yourself"))
        .then(() => app.page.keyboard.press("2")),
    search: () => app.tab("Search").then(() => app.press("Box first reached")),
    "state graph": () => app.press("State graph"),
    compare: () => app.tab("Compare").then(() => app.press(/^Ignore/)),
    "test my program": () => app.press("Test my program"),
    chart: () => app.tab("Chart").then(() => app.page.locator(".scale").waitFor()),
    lessons: () => app.tab("Lessons"),
    lesson: () => app.press(/Roads curve/).then(() => app.press("north")),
    impossible: () =>
      app
        .press("Leave the lesson")
        .then(() => app.paste(`Input\n${SAMPLE_2}7`))
        .then(() => app.tab("Trip"))
        .then(() => app.button(/^Set the/).waitFor()),
    town: () =>
      app.example("Market Linden (invented town)").then(() => expect(app.answer).toContainText(/^\d+ min/)),
    "no left turns": async () => {
      if (!(await app.button("No left turns").isVisible())) await app.press("Limits");
      await app.press("No left turns");
    },
    directions: () => app.tab("Search").then(() => app.tab("Trip")),
    signs: async () => {
      await app.page.getByLabel("Go to street or junction").fill("40");
      await app.page.keyboard.press("Enter");
      await app.page.getByText("Angles, times and roads").click();
    },
    "rejected file": () =>
      choose(app, "short.osm", "<osm><node").then(() => expect(app.notice).toContainText("short.osm")),
    tangle: () => app.generate("random", 300),
    error: () => app.paste("4 3 90 90\n3 2 3.5"),
    new: dialog("New"),
    open: dialog("Open"),
    share: dialog("Share"),
    help: dialog("Help and shortcuts"),
    presentation: async () => {
      await app.page.keyboard.press("Escape");
      await app.example("Flower");
      await app.press("Presentation mode");
    },
  };
  for (const [name, go] of Object.entries(stops)) {
    await go();
    await app.painted();
    await check(name);
  }
}

for (const [index, [colorScheme, width]] of [
  ["light", 1440],
  ["dark", 1440],
  ["light", 390],
].entries()) {
  test.describe(`${colorScheme}, ${width} px`, fullOnlyAfterFirst(index), () => {
    test.use({ colorScheme, viewport: { width, height: 900 } });
    test("axe finds no violation anywhere", async ({ app }) => {
      await tour(app, async (stop) => {
        const { violations } = await new AxeBuilder({ page: app.page }).setLegacyMode().analyze();
        expect
          .soft(
            violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 120))}`),
            stop,
          )
          .toEqual([]);
      });
    });
  });
}

/** Runs in the page. Lists the controls that stick out of their container, or whose text does not fit. */
function clipped() {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const faults = scrollWidth > innerWidth || scrollHeight > innerHeight ? ["the page scrolls"] : [];
  for (const control of document.querySelectorAll(
    "button, input, select, .cm-editor, [role=status], #caption",
  )) {
    if (!control.checkVisibility()) continue;
    const box = control.getBoundingClientRect();
    const frame = (control.closest("dialog, .panel, .map") ?? document.body).getBoundingClientRect();
    const overfull =
      !control.matches("input, select, .cm-editor") && control.scrollWidth > control.clientWidth + 1;
    if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.height < 16 || overfull)
      faults.push(control.outerHTML.slice(0, 120));
  }
  return faults;
}

// 640 × 400 is a laptop at 200% zoom.
for (const [index, [width, height]] of [
  [360, 640],
  [640, 400],
  [900, 700],
  [1280, 720],
  [3840, 2160],
].entries()) {
  test.describe(`${width} × ${height}`, fullOnlyAfterFirst(index), () => {
    test.use({ viewport: { width, height } });
    test("nothing is clipped and the page does not scroll", async ({ app }) => {
      await tour(app, async (stop) => expect.soft(await app.page.evaluate(clipped), stop).toEqual([]));
    });
  });
}

test("every stop of the Tab key shows its focus", async ({ app }) => {
  const names = [];
  for (let stop = 0; stop < 36; stop++) {
    await app.page.keyboard.press("Tab");
    await app.page.waitForFunction(() => {
      const focused = document.activeElement.closest(".cm-editor, .measure") ?? document.activeElement;
      return getComputedStyle(focused).outlineStyle !== "none";
    });
    names.push(
      await app.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    );
  }
  expect(names).toEqual(
    expect.arrayContaining([
      "Play",
      "Left limit",
      "Map input",
      "Trip",
      expect.stringMatching(/^Map of 4 junctions and 5 roads/),
    ]),
  );
});

test("shortcuts work, and ? lists them", async ({ app }) => {
  const { keyboard } = app.page;
  await keyboard.press("ArrowRight");
  await expect(app.caption).toContainText("At junction 3 turn left 90°");
  await keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await keyboard.press("]");
  await keyboard.press("v");
  await expect(app.button("Trip only")).toHaveAttribute("aria-pressed", "true");
  const small = (await app.canvas.boundingBox()).width;
  await keyboard.press("p");
  expect((await app.canvas.boundingBox()).width).toBeGreaterThan(1.2 * small);
  await keyboard.press("?");
  await expect(app.page.getByRole("dialog")).toContainText("Play or pause");
});

test("Space plays even after a click on another button", async ({ app }) => {
  await app.press("Presentation mode");
  await app.page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.button("Presentation mode")).toHaveAttribute("aria-pressed", "true");
});

test.describe("with reduced motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });
  test("the tractor goes from junction to junction without gliding", async ({ app }) => {
    await app.page.getByLabel("Timeline", { exact: true }).fill("1.8");
    expect(distance(await app.tractor(), await app.junction(3))).toBeLessThan(15);
  });
});
