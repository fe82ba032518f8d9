// Tests solving, editing and playing a map, and that the page agrees with the command.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { BIOTRIP, DISK_ADDRESS, projectPath } from "./driver.js";
import { distance, expect, SAMPLE_1, SAMPLE_2, test, towards, WEDGE_RADIUS } from "./fixtures.js";

const command = (args) => execFileSync(BIOTRIP, args, { encoding: "utf8", stdio: "pipe" });

for (const [where, address] of [
  ["served", undefined],
  ["opened from disk", DISK_ADDRESS],
]) {
  test.describe(where, () => {
    test("solves the samples as they are pasted and edited", async ({ newTab }) => {
      const app = await newTab("", address);
      await expect(app.answer).toHaveText(/^7 /);
      await app.paste(SAMPLE_2);
      await expect(app.answer).toHaveText(/^impossible/);
      await app.field("Right limit").fill("180");
      await expect(app.answer).toHaveText(/^25 /);
      expect(await app.text()).toBe(SAMPLE_2.replace("90 90", "90 180"));
      await app.paste(SAMPLE_1);
      await expect(app.answer).toHaveText(/^7 /);
    });

    test("dragging an angle changes text and answer during the drag, and the map does not move", async ({
      newTab,
    }) => {
      const app = await newTab("", address);
      const before = await Promise.all([1, 2, 3, 4].map(app.junction));
      await app.clickJunction(3);
      await app.drag(towards(before[2], 90, WEDGE_RADIUS), towards(before[2], 150, 300), { release: false });
      expect(await app.text()).toBe(SAMPLE_1.replace("2 2 90", "2 2 150"));
      await expect(app.answer).toHaveText(/^impossible/);
      await app.page.mouse.up();
      expect(await Promise.all([1, 2, 3, 4].map(app.junction))).toEqual(before);
      await app.press("Undo");
      expect(await app.text()).toBe(SAMPLE_1);
    });

    test("the tractor drives off and ends at the biostation", async ({ newTab }) => {
      const app = await newTab("", address);
      const [home, still] = [await app.junction(1), await app.picture()];
      await app.page.getByLabel("Speed").selectOption("2");
      await app.press("Play");
      await expect(app.button("Pause")).toBeVisible();
      await expect
        .poll(async () => distance(await app.tractor(), home), { intervals: [50] })
        .toBeGreaterThan(60);
      expect(await app.picture()).not.toBe(still);
      await expect(app.caption).toHaveText("Back at the biostation after 7 min.");
      await expect(app.button("Play")).toBeVisible();
      expect(distance(await app.tractor(), home)).toBeLessThan(15);
    });

    test("background work runs", async ({ newTab }) => {
      const app = await newTab("", address);
      await app.tab("Chart");
      await expect(app.panel).toContainText("Left 90°, right 90°: 7 min");
    });
  });
}

for (const folder of [projectPath("tests/maps"), ...(process.env.BIOTRIP_CASES?.split(delimiter) ?? [])]) {
  test(`every case in ${folder} gives its answer, by the same trip as natively`, async ({ app }) => {
    const inputs = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".in"));
    expect(inputs.length).toBeGreaterThan(0);
    for (const path of inputs.map((name) => join(folder, name))) {
      await app.paste(readFileSync(path, "utf8"));
      await expect(app.answer.locator("strong"), path).toHaveText(
        readFileSync(path.replace(/in$/, "ans"), "utf8").trim(),
      );
      const legs = JSON.parse(command([path, "--json"])).route.slice(0, 60);
      await expect(app.page.locator(".legs button > span"), path).toHaveText(
        legs.map((leg) => new RegExp(` ${leg.from}\\b.* ${leg.minutes} min to ${leg.to}$`)),
      );
    }
  });
}

test("the generators give the same maps as natively", async ({ app }) => {
  for (const kind of ["reserve", "grid", "random"]) {
    await app.generate(kind, 300);
    expect(String(await app.download(/^Contest text/))).toBe(
      command(["generate", "--kind", kind, "--junctions", "300", "--seed", "1"]),
    );
  }
});

test("invalid text is underlined and leaves the last valid map, with no answer", async ({ app }) => {
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+Home");
  await app.page.keyboard.press("End");
  await app.page.keyboard.type(".5");
  await expect(app.page.locator(".error-span")).toHaveText("90.5");
  await expect(app.answer).toHaveText(/^No answer/);
  await expect(app.page.getByText("Out of date: this is the last valid map")).toBeVisible();
  await expect(app.page.getByText("Line 1, column 8:")).toBeVisible();
  await expect(app.panel).not.toContainText("min to");
  expect(await app.junction(4)).toBeDefined();
  for (const _ of ".5") await app.page.keyboard.press("Backspace");
  await expect(app.answer).toHaveText(/^7 /);
});

test("the limits follow the slider, the dial and the wedge on the map", async ({ app }) => {
  await app.page.getByRole("slider", { name: "to the left" }).press("ArrowRight");
  await expect(app.field("Left limit")).toHaveValue("91");

  const box = await app.page.locator(".dial").boundingBox();
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  await app.drag(towards(middle, 0, 0.4 * box.width), towards(middle, -30, 200));
  await expect(app.field("Right limit")).toHaveValue("120");

  await app.press("Step forward");
  const three = await app.junction(3);
  await app.drag(towards(three, 91, WEDGE_RADIUS), towards(three, 40, 200));
  expect(await app.text()).toMatch(/^4 3 40 120\n/);

  await app.field("Left limit").fill("200");
  await app.field("Left limit").blur();
  await expect(app.notice).toContainText("from 0 to 180, so it stays at 40");
});

test("an angle can be typed and the bird box clicked into place", async ({ app }) => {
  await app.press("Bird box");
  await app.clickJunction(4);
  await app.clickJunction(2);
  await app.field("Angle of exit 1, to 1").fill("140");
  expect(await app.text()).toBe(SAMPLE_1.replace("4 3 90", "4 4 90").replace("3 135", "3 140"));
});

test("a number field keeps what is typed, and undoes a partly typed number that becomes invalid", async ({
  app,
}) => {
  await app.clickJunction(3);
  for (const [typed, kept] of [
    ["-45", "315"],
    ["22.5", "315"],
  ]) {
    const angle = app.field("Angle of exit 1, to 1");
    await angle.selectText();
    await angle.pressSequentially(typed);
    await expect(angle).toHaveValue(typed);
    await angle.blur();
    expect(await app.text()).toBe(SAMPLE_1.replace("2 180", `2 ${kept}`));
  }
  await expect(app.notice).toContainText("whole number");
});

test("the list, the steps and the scrubber go to a leg, and show its turns", async ({ app }) => {
  await app.press(/at junction 3 turn left 90°, 2 min to junction 2/);
  expect(distance(await app.tractor(), await app.junction(3))).toBeLessThan(15);
  expect((await app.words()).map(({ text }) => text)).toEqual(
    expect.arrayContaining(["90° left", "135° right", "U-turn"]),
  );
  await app.press("Step forward");
  await expect(app.page.getByRole("timer")).toHaveText("4 / 7 min");
  await app.page.getByLabel("Timeline", { exact: true }).fill("1.5");
  await app.press("Step back");
  await expect(app.page.getByRole("timer")).toHaveText("2 / 7 min");
});

test("typing that changes nothing leaves the history as it was", async ({ app }) => {
  await app.field("Right limit").fill("100");
  await app.press("Undo");
  await app.clickJunction(3);
  for (const [name, typed] of [
    ["Left limit", "200"],
    ["Left limit", "90"],
    ["Angle of exit 1, to 1", "999"],
  ]) {
    await app.field(name).selectText();
    await app.field(name).pressSequentially(typed);
    await app.field(name).blur();
    expect(await app.text()).toBe(SAMPLE_1);
    await expect(app.button("Undo")).toBeDisabled();
  }
  await app.press("Redo");
  await expect(app.field("Right limit")).toHaveValue("100");
});

test("a notice disappears at the next edit, however soon that comes", async ({ app }) => {
  await app.page.evaluate(() => {
    const now = performance.now();
    performance.now = () => now;
  });
  await app.field("Left limit").fill("200");
  await app.field("Right limit").focus();
  await expect(app.notice).toContainText("so it stays at 90");
  await app.page.keyboard.press("ArrowUp");
  await expect(app.notice).toBeEmpty();
});
