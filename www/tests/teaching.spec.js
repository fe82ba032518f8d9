import { readdirSync } from "node:fs";
import { projectFile, projectPath } from "./driver.js";
import { expect, SAMPLE_2, test } from "./fixtures.js";

test("the search steps forward, and back to exactly the same state", async ({ app }) => {
  await app.tab("Search");
  const state = async () => [
    await app.picture(),
    await app.panel.innerHTML(),
    await app.caption.textContent(),
  ];
  const states = [];
  for (let step = 0; step < 26; step++) {
    states.push(await state());
    await app.press("Step forward");
  }
  await expect(app.caption).toHaveText("The best trip takes 7 min: 1 → 3 → 2 → 1.");
  expect(new Set(states.map(String)).size).toBe(26);
  for (const earlier of states.reverse()) {
    await app.press("Step back");
    expect(await state()).toEqual(earlier);
  }
});

test("map, queue, pseudocode and sentence keep in step", async ({ app }) => {
  await app.tab("Search");
  await app.press("Box first reached");
  await expect(app.caption).toContainText("This is the bird box");
  await app.page.getByLabel("Timeline", { exact: true }).fill("7");
  await expect(app.caption).toHaveText(
    "Arrived at 3 from 1 after 2 min, heading east. The road to 4 needs 135° right; the limit is 90°.",
  );
  await expect(app.page.locator(".code [aria-current=true]")).toHaveText("if too sharp: refuse it");
  await expect(app.page.locator(".queue li")).toHaveText([
    /1 → 4.*2 min/,
    /1 → 2.*3 min/,
    /3 → 2 after the box.*4 min/,
  ]);
  expect((await app.words()).map(({ text }) => text)).toContain("135° right");
  await app.press("Play");
  await expect(app.panel).toContainText("Step 8 of 26");
  const legend = app.page.getByRole("list", { name: "Legend" }).getByRole("listitem");
  await app.press("Done");
  await expect(app.panel).toContainText("Step 26 of 26");
  await expect(legend).toHaveText(["way out", "way back"]);
  await app.page.getByLabel("Timeline", { exact: true }).fill("25");
  await expect(legend).toHaveText(["settled", "after the box", "queued"]);
});

test("the state graph and the map light each other, and arcs follow the limits", async ({ app }) => {
  await app.tab("Search");
  await app.press("State graph");
  const [arcs, plain] = [app.page.locator(".arc"), await app.picture()];
  await app.button("1→3").first().hover();
  expect(await app.picture()).not.toBe(plain);
  const [one, four] = [await app.junction(1), await app.junction(4)];
  await app.page.mouse.move((one.x + four.x) / 2, (one.y + four.y) / 2);
  await expect(app.page.locator(".state-graph button.lit")).toHaveText(["1→4", "4→1", "1→4", "4→1"]);
  const before = await arcs.count();
  await app.field("Left limit").fill("30");
  expect(await arcs.count()).toBeLessThan(before);
  await app.generate("grid", 100);
  await expect(app.panel).toContainText("the part round junction");
});

test("a contestant's wrong output is traced to its mistake", async ({ app }) => {
  await app.paste(projectFile("tests/maps/left-right-swapped.in"));
  await app.tab("Compare");
  const output = app.page.getByLabel("What did your program print?");
  await output.fill("10");
  await expect(app.panel).toContainText("These mistakes give 10: ignore the limits; swap left and right.");
  await output.fill("99");
  await expect(app.panel).toContainText("None of these mistakes alone gives 99");
  await app.press(/^Swap left and right/);
  await expect(app.panel).toContainText("Its trip: 1 → 5 → 4 → 3 → 2 → 1");
  expect((await app.words()).map(({ text }) => text)).toContain("72° right");
  await app.press(/^One label/);
  await expect(app.panel).toContainText("happens to be right");
});

test("impossible is explained, and mended with one click", async ({ app }) => {
  await app.paste("2 2 90 90 0 0");
  await expect(app.panel).toContainText("No road leads");
  await app.paste(SAMPLE_2);
  await expect(app.panel).toContainText("cannot come home");
  await app.press(/the road to 1 needs a U-turn/);
  await app.press(/^Widen (left|right) to 180°$/);
  await expect(app.answer).toHaveText(/^25 /);
});

test("a student drives by click and key, with a refusal, a hint and a leg taken back", async ({ app }) => {
  await app.press("Drive it yourself");
  await app.clickJunction(3);
  await app.page.keyboard.press("3");
  await expect(app.caption).toHaveText("The road to 4 needs 135° right; the limit is 90°.");
  await app.page.keyboard.press("Backspace");
  await app.press(/2 min to 4/);
  await app.press("Hint");
  await expect(app.panel).toContainText("Take exit 2, to 3. From here the best that you can do is 9 min.");
  for (const key of "221") await app.page.keyboard.press(key);
  await expect(app.page.locator(".score dd")).toHaveText(["9", "7"]);
});

test("the chart previews on hover, sets the limits, and follows edits", async ({ app }) => {
  await app.paste(projectFile("tests/maps/left-right-swapped.in"));
  await app.tab("Chart");
  const chart = app.page.getByRole("application", { name: "Steering chart" });
  await expect(app.panel).toContainText("Left 80°, right 60°: 15 min");
  const [{ width, height }, plain] = [await chart.boundingBox(), await app.picture()];
  const position = { x: (width * 29.5) / 180, y: height * (1 - 99.5 / 180) };
  await chart.hover({ position });
  await expect(app.panel).toContainText("Left 30°, right 100°: 10 min");
  expect(await app.picture()).not.toBe(plain);
  await expect(app.answer).toHaveText(/^15 /);
  await chart.click({ position });
  for (const _ of "123") await chart.press("Shift+ArrowDown");
  await chart.press("ArrowRight");
  expect(await app.text()).toMatch(/^5 3 31 70\n/);
  await expect(app.answer).toHaveText(/^impossible/);
  await app.example("Sample 1");
  await expect(app.page.locator(".scale")).toContainText("4 min");
});

test("a lesson outlasts a look at another panel and an edit of its map", async ({ app }) => {
  await app.tab("Lessons");
  await app.press(/Three rights/);
  await app.tab("Trip");
  await app.field("Left limit").fill("90");
  await app.tab("Lessons");
  await expect(app.answer).toHaveText(/^7 /);
  await app.press("Restore the lesson's map");
  await expect(app.field("Left limit")).toHaveValue("30");
  await expect(app.answer).toHaveText(/^\?/);
});

for (const name of readdirSync(projectPath("www/lessons"))) {
  const { title, pages } = JSON.parse(projectFile(`www/lessons/${name}`));
  test(`the lesson “${title}” asks before it tells`, async ({ app }) => {
    await app.tab("Lessons");
    await app.press(new RegExp(title));
    await expect(app.answer).toHaveText(/^\?/);
    for (const [index, page] of pages.entries()) {
      const next = app.button(/^(Next|Next lesson|Finish)$/);
      await expect(app.panel).toContainText(`${index + 1} of ${pages.length}`);
      if (page.choices) {
        await expect(next).toBeDisabled();
        const before = await app.picture();
        await app.press(page.choices[0]);
        await expect(app.panel).toContainText(/Yes\.|Not quite\./);
        expect(await app.picture()).not.toBe(before);
      }
      await expect(app.panel).not.toContainText(/[[|#]/);
      if (index === pages.length - 1) await expect(app.answer).toHaveText(/^\d+ minutes/);
      await next.click();
    }
    await expect(app.panel.getByRole("heading", { name: title })).toHaveCount(0);
  });
}
