// Tests the labels of junctions, times and keys, on the map and in the Trip panel.
import { distance, expect, test } from "./fixtures.js";

const texts = async (app) => (await app.words()).map(({ text }) => text);

test("junctions are discs, minutes have their unit, and keys are key caps", async ({ app }) => {
  const leg = app.panel.getByRole("listitem").first();
  await expect(leg.getByRole("button")).toHaveAccessibleName(
    /^leave junction 1 ?, 2 min to junction 3 2 min$/,
  );
  await expect(leg.getByRole("img", { name: "junction 3" })).toHaveText("3");
  await expect(app.caption).toHaveText("Leave the biostation heading east, 2 min to junction 3.");
  expect((await texts(app)).filter((text) => text.endsWith(" min"))).toHaveLength(5);

  const three = await app.junction(3);
  await app.press("Drive it yourself");
  await expect(app.button("key 2 east, 2 min to junction 3").locator("kbd")).toHaveText("2");
  expect(await app.junction(3)).toEqual(three);
  await app.page.keyboard.press("2");
  await expect(app.caption).toContainText("At junction 3, heading east.");
});

test("Trip only shows times only for the directions driven, and where the other roads lead", async ({
  app,
}) => {
  await app.paste(
    "5 2 90 90\n3 2 1 0 3 12 90 4 7 225\n3 1 11 180 3 2 90 5 8 315\n2 2 13 0 1 3 180\n1 1 7 45\n1 2 8 135",
  );
  expect(await texts(app)).toContain("11 min");
  await app.press("Trip only");
  const words = await texts(app);
  expect(words.filter((text) => text.endsWith(" min")).sort()).toEqual(["1 min", "2 min", "3 min"]);
  expect(words).toEqual(expect.arrayContaining(["4", "5"]));
});

test("a long trip's list jumps to the bird box", async ({ app }) => {
  await expect(app.button("Jump to the bird box")).toBeHidden();
  await app.generate("reserve", 3000);
  await app.press("Jump to the bird box");
  await expect(app.caption).toContainText("The bird box!");
  await expect(app.panel.getByText("at the bird box")).toBeInViewport();
  await expect(app.panel.locator("[aria-current=true]")).toBeInViewport();
});

test("a tangled map with no trip shows the bird box, and the tractor where it is stuck", async ({ app }) => {
  await app.generate("random", 100);
  await app.field("Right limit").fill("0");
  await app.field("Left limit").fill("0");
  await expect(app.button("Trip only")).toHaveAttribute("aria-pressed", "true");
  await expect(app.caption).toContainText("stuck at");
  const [birdBox, stuck] = (await app.caption.textContent()).match(/\d+/g);
  expect(await app.junction(birdBox)).toBeDefined();
  expect(distance(await app.tractor(), await app.junction(stuck))).toBeLessThan(15);
  await expect(app.panel.getByRole("listitem").first()).toContainText(`At ${stuck} from`);
});
