// Tests that the page is readable for a newcomer, and from the back of a classroom.
import { expect, SAMPLE_1, test } from "./fixtures.js";

const welcome = (app) => app.page.getByRole("region", { name: "Welcome" });
const discs = (app) => app.page.locator(".junction-gutter .junction-disc");
const typeSize = (locator) =>
  locator.evaluate(
    (element) =>
      Number.parseFloat(getComputedStyle(element).fontSize) *
      (element.getBoundingClientRect().width / element.offsetWidth),
  );

test.describe("on a projector", () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test("the picture and the words grow, and the controls do not", async ({ app }) => {
    const zoomIn = await app.button("Zoom in").boundingBox();
    await app.press("Presentation mode");
    const { width, height } = await app.canvas.boundingBox();
    expect(width * height).toBeGreaterThan(0.78 * 1280 * 720);
    await app.painted();
    expect(await app.canvas.evaluate((canvas) => canvas.width)).toBeCloseTo(width, -1);
    expect(await typeSize(app.caption)).toBeGreaterThan(20);
    expect((await app.button("Zoom in").boundingBox()).height).toBe(zoomIn.height);
    await app.field("Left limit").fill("180");
    await expect(app.answer).toHaveText(/^4 /);
    await app.page.keyboard.press("Escape");
    await expect(app.panel).toBeVisible();
    expect(await app.text()).toMatch(/^4 3 180 90/);
  });

  test("a lesson keeps its words, in large type", async ({ app }) => {
    await app.press("Show me how");
    await app.press("Presentation mode");
    const words = app.panel.locator("p").first();
    await expect(words).toBeInViewport();
    expect(await typeSize(words)).toBeGreaterThan(18);
  });
});

test.describe("on a laptop", () => {
  const viewport = { width: 1366, height: 768 };
  test.use({ viewport });

  async function expectLargeStage(app, where) {
    await app.painted();
    const { width, height } = await app.canvas.boundingBox();
    expect((width * height) / (viewport.width * viewport.height), where).toBeGreaterThanOrEqual(0.6);
  }

  for (const fragment of ["#lesson=story", "#practice=7"]) {
    test(`the stage has 60% of the window in ${fragment}, presented or not`, async ({ newTab }) => {
      const app = await newTab(fragment);
      // Twelve clicks reach pages that show the limits, the input and the player.
      for (let click = 0; click < 12; click++) {
        for (const key of ["p", "p"]) {
          await app.page.keyboard.press(key);
          await expectLargeStage(app, `after ${click} clicks`);
        }
        await app.page.keyboard.press("PageDown");
      }
    });
  }

  test("the stage has 60% of the window when presenting, beside any panel", async ({ app }) => {
    await app.press("Presentation mode");
    for (const name of ["Search", "Compare", "Chart", "Lessons", "Trip"]) {
      await app.tab(name);
      await expectLargeStage(app, name);
    }
  });
});

test("the first visit offers the story, beside the map, and only once", async ({ app, newTab }) => {
  await expect(welcome(app)).toContainText("A tractor must drive");
  const [card, map] = [await welcome(app).boundingBox(), await app.canvas.boundingBox()];
  expect(card.x + card.width).toBeLessThanOrEqual(map.x);
  await app.press("Show me how");
  await expect(app.page.getByRole("tab", { name: "Lessons" })).toHaveAttribute("aria-selected", "true");
  await expect(welcome(app)).toBeHidden();
  await expect(welcome(await newTab())).toBeHidden();
});

test("an embed neither shows the welcome nor marks it as seen", async ({ newTab }) => {
  await expect(welcome(await newTab("#embed"))).toBeHidden();
  await expect(welcome(await newTab())).toBeVisible();
});

test("the welcome is dismissed without moving the map, even with storage blocked", async ({
  context,
  newTab,
}) => {
  await context.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  const app = await newTab();
  const map = await app.canvas.boundingBox();
  await app.press("No thanks");
  await expect(welcome(app)).toBeHidden();
  expect(await app.canvas.boundingBox()).toEqual(map);
});

test("the editor keeps each exit together, and numbers junctions beside lines", async ({ app }) => {
  await app.paste(`# A comment\n${SAMPLE_1}`);
  const exits = app.page.locator(".as-exit");
  await expect(exits).toHaveCount(10);
  await expect(exits.nth(2)).toHaveText("4 2 315");
  const heights = await exits.evaluateAll((all) => all.map((exit) => exit.getBoundingClientRect().height));
  expect(new Set(heights.map(Math.round)).size).toBe(1);
  await expect(discs(app)).toHaveText(["1", "2", "3", "4"]);
  const lineFour = app.page.locator(".cm-lineNumbers").getByText("4", { exact: true });
  const [line, disc] = [await lineFour.boundingBox(), await discs(app).nth(1).boundingBox()];
  expect(Math.abs(line.y - disc.y)).toBeLessThan(6);

  await app.editor.press("ControlOrMeta+End");
  for (const _ of "\n270") await app.editor.press("Backspace");
  await expect(app.button("Go to the error")).toBeVisible();
  await expect(lineFour).toBeVisible();
  await expect(discs(app).first()).toBeHidden();
  await app.page.keyboard.type("271");
  await expect(exits.last()).toHaveText("3 2 271");
  await expect(discs(app).first()).toBeVisible();
});

test("a number in the editor says what it means, and its exit lights up", async ({ app }) => {
  const [plain, tooltip] = [await app.picture(), app.page.getByRole("tooltip")];
  await app.page.locator(".as-degrees").first().hover();
  await expect(tooltip).toHaveText("At a junction the tractor can turn up to 90° left.");
  await app.page.locator(".as-minutes").first().hover();
  await expect(tooltip).toHaveText("This road takes 3 min from junction 1 to junction 2.");
  const lit = await app.picture();
  expect(lit).not.toBe(plain);

  await app.clickJunction(1);
  await app.page.getByRole("row", { name: /^junction 2/ }).hover();
  const fromInspector = await app.picture();
  await app.page.locator(".as-minutes").first().hover();
  expect(await app.picture()).toBe(fromInspector);

  await app.press("Deselect");
  await app.answer.hover();
  for (const key of ["ControlOrMeta+Home", "End", ...Array(4).fill("ArrowRight")])
    await app.editor.press(key);
  expect(await app.picture()).toBe(lit);
  await app.editor.blur();
  expect(await app.picture()).toBe(plain);
});

test("a long text is marked only where it is in view", async ({ app }) => {
  await app.generate("grid", 2500);
  await expect(discs(app).first()).toHaveText("1");
  await app.editor.press("ControlOrMeta+End");
  await expect(discs(app).last()).toHaveText("2500");
  await app.field("Go to junction").fill("1200");
  await app.page.keyboard.press("Enter");
  await expect(discs(app).getByText("1200")).toBeInViewport();
  expect(await app.page.locator(".as-exit").count()).toBeLessThan(1000);
});

test("the inspector says what each of its numbers is", async ({ app }) => {
  await app.clickJunction(1);
  const inspector = app.page.getByRole("region", { name: "Selected junction" });
  await expect(inspector.getByRole("columnheader")).toHaveText([
    "Road to",
    "Exit angle",
    "Time there",
    "Time back",
  ]);
  await expect(inspector.locator(".junction-disc")).toHaveText(["2", "3", "4"]);
  await expect(inspector.getByRole("row").nth(1).locator(".measure")).toHaveText(["°", "min", "min"]);
});

test("the chart has ticks, and each answer is written inside its region", async ({ app }) => {
  await app.example("Flower");
  await app.tab("Chart");
  await expect(app.page.locator(".across .tick")).toHaveText(["1°", "45°", "90°", "135°", "180°"]);
  await app.page.locator(".scale").waitFor();
  const labels = await app.page.locator(".region").all();
  expect(labels.length).toBeGreaterThan(1);
  for (const label of labels) {
    const { x, y, width, height } = await label.boundingBox();
    for (const corner of [0.1, 0.9]) {
      await app.page.mouse.move(x + corner * width, y + (1 - corner) * height);
      await expect(app.page.locator(".readout b")).toHaveText(await label.textContent());
    }
  }
});
