// Tests street maps, using the invented town.
import { expect, test } from "./fixtures.js";
import { grid, importStreets, savedMap } from "./streets.js";

const TOWN = "Market Linden (invented town)";
const PINS = { biostation: [0x2f, 0x8a, 0x57], "bird box": [0xf2, 0xc5, 0x7c] };
const directions = (app) => app.page.getByRole("list", { name: "Directions" });
const time = (app) => app.answer.locator("strong");

/** Returns the position of a pin, found by a colour that nothing else on the map has. */
function pin(app, colour) {
  return app.canvas.evaluate((canvas, [red, green, blue]) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const found = [];
    for (let at = 0; at < data.length; at += 4)
      if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) found.push(at / 4);
    const [middle, box] = [found[found.length >> 1], canvas.getBoundingClientRect()];
    return { x: box.x + (middle % canvas.width), y: box.y + Math.floor(middle / canvas.width) };
  }, colour);
}

test.beforeEach(async ({ app }) => {
  await app.example(TOWN);
  await expect(directions(app)).toContainText("set out along");
  await app.painted();
});

for (const [name, colour] of Object.entries(PINS)) {
  test(`the trip follows the ${name}'s pin, and one undo reverses the drag`, async ({ app }) => {
    const [before, box] = [await time(app).textContent(), await app.canvas.boundingBox()];
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 - 40 };
    await app.drag(await pin(app, colour), middle, { release: false });
    await expect(time(app)).not.toHaveText(before);
    await app.page.mouse.up();
    await app.painted();
    const now = await pin(app, colour);
    expect(Math.hypot(now.x - middle.x, now.y - middle.y)).toBeLessThan(45);
    await app.press("Undo");
    await expect(time(app)).toHaveText(before);
    await expect(directions(app)).toContainText("set out along");
  });
}

test("a dragged biostation is written into the text on release, and not at all after Esc", async ({
  app,
}) => {
  const box = await app.canvas.boundingBox();
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 - 40 };
  const [before, { text }] = [await time(app).textContent(), await savedMap(app)];
  await app.drag(await pin(app, PINS.biostation), middle, { release: false });
  await expect(time(app)).not.toHaveText(before);
  await app.page.keyboard.press("Escape");
  await app.page.mouse.up();
  await expect(time(app)).toHaveText(before);
  expect((await savedMap(app)).text).toBe(text);

  await app.drag(await pin(app, PINS.biostation), middle, { release: false });
  const carried = await time(app).textContent();
  await app.page.mouse.up();
  const moved = (await savedMap(app)).text;
  expect(moved).not.toBe(text);
  await expect(time(app)).toHaveText(carried);
  // Typing replaces the map with the editor's text, which shows whether that text was updated too.
  await app.editor.press("ControlOrMeta+End");
  await app.page.keyboard.type("#");
  expect((await savedMap(app)).text).toBe(`${moved}#`);
});

test("no right turns is one click too, for places that drive on the left", async ({ app }) => {
  await expect(directions(app)).toContainText(/(?<!bear )right onto/);
  await app.press("No right turns");
  await expect(app.field("Right limit")).toHaveValue("40");
  await expect(app.page.locator(".presets-note")).toContainText("turn up to 40° right");
  await app.press("No right turns");
  await expect(app.field("Right limit")).toHaveValue("135");
});

test("no left turns is one click, and the answer says what it changed", async ({ app }) => {
  await expect(directions(app)).toContainText("left onto");
  const before = await time(app).textContent();
  await app.press("No left turns");
  await expect(app.field("Left limit")).toHaveValue("40");
  await expect(directions(app)).not.toContainText(/(?<!bear )left onto/);
  await expect(app.answer).toContainText(
    new RegExp(
      `Was ${before}. The old trip has \\d+ turns that are not allowed, starting with \\d+° left at .+; the limit is now 40°`,
    ),
  );
  await app.press("No U-turns");
  await expect(app.button("No U-turns")).toHaveAttribute("aria-pressed", "true");
});

test("another map pasted over the town is not a street map, and undo brings the streets back", async ({
  app,
}) => {
  await app.paste("2 2 180 180\n1 2 10 0\n1 1 15 180");
  await expect(app.button("No left turns")).toBeHidden();
  await app.press("Undo");
  await expect(directions(app)).toContainText("Linden");
  expect((await app.words()).map(({ text }) => text)).toContain("An invented town, not a real place");
});

test("the town can be driven, compared and charted", async ({ app }) => {
  await app.press("Drive it yourself");
  await app.panel.locator("button.item:not(:has(.refused))").first().click();
  await expect(app.caption).toContainText(/^At .*heading/);
  await app.tab("Compare");
  await app.press(/^Ignore/);
  await expect(app.page.locator(".map.split")).toBeVisible();
  await app.tab("Chart");
  await expect(app.page.locator(".chart[aria-busy=false]")).toBeVisible();
});

test("a clicker plays the town, and finds its way back into presentation mode", async ({ app }) => {
  await app.press("No thanks");
  for (const key of ["p", "Escape", "F5", "PageDown"]) await app.page.keyboard.press(key);
  await expect(app.page.locator(".presenting")).toBeVisible();
  await expect(app.button("Pause")).toBeVisible();
});

test("Go to takes a street's name, and says when there is none", async ({ app }) => {
  const field = app.page.getByLabel("Go to street or junction");
  await field.fill("cedar");
  await expect(app.page.locator("#go-to-streets option").first()).toHaveAttribute("value", "Cedar Street");
  await field.press("Enter");
  await expect(app.button("Deselect")).toBeVisible();
  await field.fill("Nowhere");
  await field.press("Enter");
  await expect(app.notice).toContainText("no street on this map");
  await field.fill("cedar");
  await field.press("Enter");
  await expect(app.page.getByText("no street on this map")).toBeHidden();
});

test("Go to steps through the streets that share a name", async ({ app }) => {
  await importStreets(
    app,
    "twins.osm",
    grid(9, (number) => ([2, 8].includes(number) ? "Twin Row" : `Street ${number}`)),
  );
  const field = app.page.getByLabel("Go to street or junction");
  await field.fill("twin");
  const junctions = [];
  for (const street of [1, 2, 1]) {
    await app.page.keyboard.press("Enter");
    await expect(app.page.getByText(`street ${street} of 2`)).toBeVisible();
    junctions.push(await app.page.getByRole("heading", { name: /^Junction \d+/ }).textContent());
  }
  expect(junctions[1]).not.toBe(junctions[0]);
  expect(junctions[2]).toBe(junctions[0]);
});

test("the search names streets, and its legend explains the colours", async ({ app }) => {
  await app.tab("Search");
  await app.press("Box first reached");
  await expect(app.caption).toContainText(/^Settle \D+ \([NESW]+\)/);
  await expect(app.page.getByRole("region", { name: "Table of states" })).not.toContainText("→");
  await expect(app.page.getByRole("list", { name: "Legend" })).toContainText("early to late");
});
