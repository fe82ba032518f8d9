// Tests the tools that find a student's mistake: Compare, Test my program and Check my route.
import { projectFile } from "./driver.js";
import { expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";
import { choose } from "./streets.js";

/**
 * Solves a map with Bellman-Ford, as a student's program might. `allows` decides whether a turn is allowed, given its
 * angle to the left (0 to 359) and the two limits.
 */
function solve(text, allows) {
  const [[, box, left, right], ...lines] = text
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
  const exits = (junction) =>
    Array.from({ length: lines[junction - 1][0] }, (_, slot) =>
      lines[junction - 1].slice(1 + 3 * slot, 4 + 3 * slot),
    );
  const best = new Map();
  const waiting = exits(1).map(([to, minutes]) => [1, to, to === box, minutes]);
  for (const [from, at, visited, minutes] of waiting) {
    if (best.get(`${from} ${at} ${visited}`) <= minutes) continue;
    best.set(`${from} ${at} ${visited}`, minutes);
    const heading = exits(at).find(([to]) => to === from)[2] + 180;
    for (const [to, time, angle] of exits(at))
      if (allows((angle - heading + 720) % 360, left, right))
        waiting.push([at, to, visited || to === box, minutes + time]);
  }
  const answer = Math.min(...exits(1).map(([to]) => best.get(`${to} 1 true`) ?? Infinity));
  return Number.isFinite(answer) ? String(answer) : "Impossible";
}

async function testProgram(app, allows) {
  await app.tab("Compare");
  await app.press("Test my program");
  const [map, printed] = [
    app.page.getByLabel("Map to test"),
    app.page.getByLabel("What did your program print?"),
  ];
  for (let round = 1; round <= 4 && (await map.count()); round++) {
    expect(await app.text()).toBe(await map.inputValue());
    await printed.fill(solve(await map.inputValue(), allows));
    await printed.press("Enter");
    await expect(app.button(`Open map ${round}`)).toBeVisible();
  }
  await expect(map).toHaveCount(0);
}

test("the mistake of using < for <= is identified and shown on a small map", async ({ app }) => {
  await testProgram(app, (turn, left, right) => turn < left || 360 - turn < right);
  await expect(app.panel.getByRole("heading", { name: "Reject a turn at the limit" })).toBeVisible();
  await app.press("See it on a small map");
  await expect(app.caption).toHaveText("The wrong method rejects a legal turn at junction 2.");
  await app.press("Stop testing");
  expect(await app.text()).toBe(SAMPLE_1);
});

test("a correct program passes, and -1 is rejected as an answer", async ({ app }) => {
  await testProgram(app, (turn, left, right) => turn <= left || 360 - turn <= right);
  await expect(app.panel).toContainText("none of the known mistakes");
  await app.press("Test again");
  await app.page.getByLabel("What did your program print?").fill("-1");
  await app.press("Check");
  await expect(app.panel).toContainText("“impossible” if there is no trip");
  await expect(app.panel.getByRole("heading", { name: "Map 1" })).toBeVisible();
});

test("Compare lists the methods that fail, and opens a failing map for a lucky one", async ({ app }) => {
  await app.paste(projectFile("tests/maps/left-right-swapped.in"));
  await app.tab("Compare");
  await app.press(/^Swap left and right/);
  expect((await app.words()).map(({ text }) => text)).toContain("72° right");
  await expect(app.button(/^One best time/)).toHaveCount(0);
  await app.page.getByText(/^Correct on this map only by luck/).click();
  await app.press(/^One best time/);
  await app.press("Open a small map where it fails");
  await expect(app.page.getByRole("list", { name: "Wrong here" })).toContainText("discards that arrival");
});

test("a typed route is driven up to its first illegal turn, or timed beside the best", async ({ app }) => {
  await app.press("Check my route");
  const field = app.page.getByLabel("Check my route");
  await expect(field).toBeFocused();
  const check = (route) => field.fill(route).then(() => field.press("Enter"));
  await check("1 3 4 1");
  await expect(app.caption).toContainText("Illegal turn at junction 3");
  expect((await app.words()).map(({ text }) => text)).toContain("135° right");
  await check("1 <b> 1");
  await expect(app.panel).toContainText("Stop 2, “<b”, is not a junction");
  await check("1 2 3 4 1");
  await expect(app.caption).toHaveText("The route is legal and takes 9 min. The best trip takes 7 min.");
  await expect(app.page.locator(".score dd")).toHaveText(["9 min", "7 min"]);
});

test("stopping the test brings back the user's view and history", async ({ app }) => {
  await app.paste(SAMPLE_2);
  await app.press("State graph");
  await app.tab("Compare");
  await app.press("Test my program");
  await expect(app.button("State graph")).toHaveAttribute("aria-pressed", "false");
  await app.press("Stop testing");
  await expect(app.button("State graph")).toHaveAttribute("aria-pressed", "true");
  await app.press("Undo");
  expect(await app.text()).toBe(SAMPLE_1);
});

test("a reload in the middle of the test brings back the user's own map", async ({ app }) => {
  await app.paste("# mine\n2 2 180 180\n1 2 10 0\n1 1 15 180");
  await app.tab("Compare");
  await app.press("Test my program");
  await expect(app.editor).not.toContainText("# mine");
  await app.page.reload();
  await expect(app.editor).toContainText("# mine");
});

test("a checked program's mistake is shown in the form that prints its answer", async ({ app }) => {
  const saved = JSON.parse(projectFile("tests/frozen/document-v1-checked.json"));
  saved.text = "2 2 90 90\n1 2 1 0\n1 1 1 0\n";
  saved.view.check = { printed: "2", mistakes: ["no-wrap"] };
  await choose(app, "fault.json", JSON.stringify(saved));
  await expect(app.button(/matches your program/).locator("b")).toHaveText("2");
  await expect(app.panel).toContainText("since % alone can be negative");
});
