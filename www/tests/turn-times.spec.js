// Tests maps on which turns take time.
import { expect, SAMPLE_1, test } from "./fixtures.js";

const BLOCK = [
  "6 3 90 90",
  "2 2 2 90 3 15 180",
  "4 1 2 270 3 2 180 4 1 90 6 1 0",
  "2 2 2 0 1 3 180",
  "2 2 1 270 5 1 0",
  "2 4 1 180 6 1 270",
  "2 5 1 90 2 1 180",
].join("\n");

const texts = async (app) => (await app.words()).map(({ text }) => text);

test("turn times are collapsed until asked for, and each edit is one line and one undo step", async ({
  app,
}) => {
  await app.press("No thanks");
  await app.paste(BLOCK);
  await expect(app.field("Left turn time")).toBeHidden();
  await app.page.getByText("Turns take time").click();
  await app.field("Left turn time").selectText();
  await app.page.keyboard.type("12");
  await app.page.keyboard.press("Tab");
  await expect(app.answer).toContainText(
    /^11 .*Was 7\. The old trip would now take 19 min\. It turns 90° left/,
  );
  await expect(app.field("U-turn time")).toHaveValue("24");
  expect(await app.text()).toBe(`${BLOCK}\nleft-turn 12`);
  await app.press("Undo");
  expect(await app.text()).toBe(BLOCK);
});

test("turn times appear in the fields, the turn table, the caption and Share", async ({ app }) => {
  await app.paste(`${BLOCK}\nleft-turn 3`);
  await expect(app.field("Left turn time")).toHaveValue("3");
  await app.canvas.press("ArrowRight");
  await expect(app.caption).toContainText("turn left 90° (3 min)");
  await expect.poll(() => texts(app)).toEqual(expect.arrayContaining(["turning: 3 min", "90° left +3 min"]));
  await app.field("Go to junction").fill("2");
  await app.page.keyboard.press("Enter");
  await expect(app.button("Ban 1 → 2 → 3: 90° left, allowed, 3 min")).toContainText("3 min");
  await app.press("Share");
  await expect(app.page.getByRole("dialog")).toContainText("Contest text cannot hold the turn times");
});

test("relaxation is in the pseudocode only with turn times, and strikes out the old time", async ({
  app,
}) => {
  const code = app.page.getByRole("list", { name: "Pseudocode" });
  await app.paste(SAMPLE_1);
  await app.tab("Search");
  await expect(code).toContainText("Turns take no time on this map");
  await app.paste(`${BLOCK}\nleft-turn 9`);
  await app.tab("Search");
  await expect(async () => {
    await app.canvas.press("ArrowRight");
    expect(await app.caption.textContent()).toContain("Improve 2 → 3 from 13 min");
  }).toPass({ intervals: [0] });
  await expect(code.locator("[aria-current=true]")).toContainText("relaxation");
  await expect(app.panel.locator("tr:has(s)")).toHaveText("2 → 3before13 86 → 2");
  await app.tab("Compare");
  await expect(app.button(/^Keep the first time found/)).toContainText("16");
});

test("one click makes left turns wait on real streets", async ({ app }) => {
  await app.example("Market Linden (invented town)");
  await app.press("Left turns wait 30 s");
  await expect(app.field("Left turn time")).toHaveValue("30");
  await expect(app.answer).toContainText(/Was .* turns and bends whose time changed/);
  await app.press("Left turns wait 30 s");
  await expect(app.field("Left turn time")).toHaveValue("0");
});
