// Tests the lessons' exercises: choosing what a state records, puzzles, and the link to Test my program.
import { projectFile } from "./driver.js";
import { expect, test } from "./fixtures.js";

const PUZZLES = JSON.parse(projectFile("www/lessons/puzzles.json")).chapters.flatMap(({ pages }) => pages);

const verdict = (app) => app.panel.locator(".verdict");
const pickJunction = (app, number) => app.page.getByLabel("Click a junction").selectOption(number);

test("states split as the student ticks boxes, and the search says too little, enough or too much", async ({
  newTab,
}) => {
  const app = await newTab("#lesson=story&page=34");
  const written = async () => (await app.words()).map(({ text }) => text);
  await app.page.getByLabel("the road that it came by").check();
  await expect(verdict(app)).toContainText("Not enough: the search answers impossible, not 41");
  expect(await written()).toContain("3\u03363\u0336 thrown away");
  await expect(app.panel.locator(".conclusion")).toHaveCount(0);
  await app.page.getByLabel("whether it has been to the box").check();
  await expect(app.panel.locator(".conclusion")).toContainText("only if both allow the same next moves");
  const enough = await written();
  expect(enough).toEqual(expect.arrayContaining(["11", "33"]));
  await app.page.getByLabel("the road before that").check();
  await expect(verdict(app)).toContainText("wastes 4 of its 15 states");
  expect((await written()).length).toBeGreaterThan(enough.length);
  await app.press("Next");
  await expect(app.panel.getByRole("checkbox", { checked: true })).toHaveCount(0);
});

async function applyStep(app, step) {
  const [word, ...numbers] = step.split(" ");
  const [from, to, last] = numbers;
  if (word === "left") return app.field("Left limit").fill(from);
  if (word === "left-turn") return app.field("Left turn time").fill(from);
  await pickJunction(app, word === "ban" ? to : from);
  if (word === "ban") return app.press(new RegExp(`^Ban ${numbers.join(" → ")}:`));
  return app
    .field(new RegExp(`^${word === "angle" ? "Angle of" : "Minutes along"} exit \\d, to ${to}$`))
    .fill(last);
}

for (const [name, options] of [
  ["laptop", { viewport: { width: 1366, height: 768 } }],
  ["phone", { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true }],
]) {
  test.describe(name, () => {
    test.use(options);
    test("each puzzle can be solved with the controls on its page", async ({ newTab }) => {
      const app = await newTab("#lesson=puzzles");
      for (const [index, { title, puzzle }] of PUZZLES.entries()) {
        await expect(verdict(app), title).toContainText("Not yet");
        for (const step of puzzle.solution) await applyStep(app, step);
        await expect(verdict(app), title).toContainText("Solved!");
        await app.press(index < PUZZLES.length - 1 ? "Next" : "Finish");
      }
      await expect(app.answer).toHaveText(/^7 /);
    });
  });
}

test("a puzzle counts the edits, survives a reload, starts again and shows a solution", async ({
  newTab,
}) => {
  const app = await newTab("#lesson=puzzles&page=2");
  for (const step of ["angle 3 4 250", "angle 3 2 90"]) await applyStep(app, step);
  await expect(verdict(app)).toContainText("2 changes, which is too many");
  await app.page.reload();
  await expect(verdict(app)).toContainText("2 changes, which is too many");
  await app.press("Start again");
  await expect(verdict(app)).toContainText("There is no trip");
  await app.panel.getByText("Hint").click();
  await app.press("Show a solution");
  await expect(verdict(app)).toContainText("Solved!");
});

test("the program's page leads on to Test my program, and the user's map comes back after it", async ({
  app,
}) => {
  await app.field("Left limit").fill("100");
  await app.tab("Lessons");
  await app.press(/From picture to program/);
  for (const name of ["Next", "Next", /Test my program/]) await app.press(name);
  await expect(app.page.getByLabel("What did your program print?")).toBeVisible();
  await app.press("Stop testing");
  await expect(app.field("Left limit")).toHaveValue("100");
});
