// Tests building and editing a map with the mouse and the keyboard.
import { distance, expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";

test("a map is built from nothing with the mouse", async ({ app }) => {
  await app.press("New");
  await app.press("Start blank");
  const one = await app.junction(1);
  await app.page.mouse.click(one.x + 300, one.y);
  await app.page.mouse.click(one.x, one.y - 250);
  await app.press("Add road");
  for (const [from, to] of [
    [1, 2],
    [2, 3],
    [3, 1],
  ])
    await app.drag(await app.junction(from), await app.junction(to));
  await app.press("Box here");
  await app.field("Minutes along exit 1, to 2").fill("9");
  await app.field("Minutes back along exit 1, to 2").fill("4");
  await app.field("Left limit").fill("150");
  expect(await app.text()).toBe(
    "# My map\n3 3 150 90\n2 2 2 0 3 2 90\n2 1 2 180 3 4 140\n2 2 9 320 1 2 270\n",
  );
  await expect(app.answer).toHaveText(/^8 /);
});

test("a click on the number beside the tractor picks its junction", async ({ app }) => {
  const disc = (await app.words()).findLast(({ text }) => text === "1");
  expect(distance(disc, await app.junction(1))).toBeGreaterThan(20);
  await app.press("Add road");
  await app.page.mouse.click(disc.x, disc.y);
  await expect(app.page.getByText("where the road from 1 ends")).toBeVisible();
  await app.clickJunction(3);
  expect(await app.text()).toMatch(/^4 3 90 90\n4 /);
});

test("a map is built and changed by keyboard alone", async ({ app }) => {
  const { keyboard } = app.page;
  await app.paste(SAMPLE_2);
  await app.canvas.focus();
  await keyboard.press("a");
  await keyboard.press("b");
  const before = await app.junction(3);
  await keyboard.press("ArrowUp");
  expect((await app.junction(3)).y).toBeLessThan(before.y - 10);
  await app.field("New road to").focus();
  await keyboard.type("1\n");
  expect(await app.text()).toMatch(/^3 3 90 90\n2 2 10 0 3 \d+ \d+\n1 1 15 180\n1 1 \d+ \d+\n$/);
  await app.canvas.focus();
  await keyboard.press("Shift+N");
  await keyboard.press("Delete");
  expect(await app.text()).toMatch(/^2 2 90 90\n1 2 \d+ \d+\n1 1 \d+ \d+\n$/);
  await expect(app.notice).toContainText("Later junctions moved down one number");
});

test("moving keeps the angles and the comments; straightening recomputes the angles", async ({ app }) => {
  const text = "2 2 90 90 # mine\n1 2 10 0 # east\n1 1 15 180\n";
  await app.paste(text);
  const one = await app.junction(1);
  await app.drag(await app.junction(2), { x: one.x + 200, y: one.y - 200 });
  expect(await app.text()).toBe(text);
  await app.clickJunction(2);
  await app.press("Straighten");
  expect(await app.text()).toBe("2 2 90 90 # mine\n1 2 10 45 # east\n1 1 15 225\n");
  await app.press("Delete exit 1, to 1");
  expect(await app.text()).toBe("2 2 90 90 # mine\n0 # east\n0\n");
});

test("one history covers typing, drags and examples", async ({ app }) => {
  const four = await app.junction(4);
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("# note");
  await app.drag(four, { x: four.x - 100, y: four.y + 50 });
  await app.example("Sample 2");

  await app.page.keyboard.press("ControlOrMeta+z");
  expect(await app.text()).toBe(`${SAMPLE_1}# note`);
  expect(distance(await app.junction(4), four)).toBeGreaterThan(50);
  await app.press("Undo");
  await app.press("Fit");
  expect(distance(await app.junction(4), four)).toBeLessThan(1);
  await app.editor.press("ControlOrMeta+z");
  expect(await app.text()).toBe(SAMPLE_1);
  await expect(app.button("Undo")).toBeDisabled();
  for (let step = 0; step < 3; step++) await app.press("Redo");
  expect(await app.text()).toBe(SAMPLE_2);
});

test("a drag that leaves the window ends there", async ({ app }) => {
  await app.drag(await app.junction(4), { x: -50, y: 500 });
  const left = await app.junction(4);
  await app.page.mouse.move(600, 300, { steps: 3 });
  expect(await app.junction(4)).toEqual(left);
  await app.press("Undo");
  await expect(app.button("Undo")).toBeDisabled();
});
