// Takes the same tour of the page, with real pointer input, in every browser engine and at every screen size.
import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { DISK_ADDRESS } from "./driver.js";
import { ENGINES } from "./engines/index.js";
import { layoutFaults } from "./engines/layoutFaults.js";
import { Visitor } from "./engines/Visitor.js";
import { fullOnlyAfterFirst } from "./tags.js";

const SCREENS = {
  desktop: { width: 1366, height: 768, textScale: 1 },
  tablet: { width: 820, height: 1100, textScale: 1 },
  phone: { width: 390, height: 780, textScale: 1 },
  "desktop with text at 200%": { width: 1366, height: 768, textScale: 2 },
};

const ANSWER = "[aria-label=Answer]";
const LEFT_LIMIT = "[aria-label='Left limit']";
const LEFT_SLIDER = "[aria-label='Degrees of steering to the left']";
const CORNER = { x: 3, y: 3 };

/** Clicks the chart to set both limits. They may be off by 2°, because a click lands on a whole pixel. */
async function clickChart(visitor, degrees) {
  await visitor.point(".scale");
  const share = degrees / 180;
  await visitor.click(await visitor.point(".plot canvas", { across: share, down: 1 - share }));
  const limits = (await visitor.read(".readout")).match(/\d+(?=°)/g);
  expect(
    limits.map((limit) => Math.abs(limit - degrees) <= 2),
    `limits ${limits}`,
  ).toEqual([true, true]);
}

/** The stops of the tour, in order. The layout is checked after each stop. */
const STOPS = {
  "the first screen": (visitor) => visitor.expectText(ANSWER, /^7 /),

  async "a knob of the dial is dragged, and selects no text"(visitor) {
    await visitor.press("No thanks");
    const below = await visitor.point(".dial", { down: 0.95 });
    await visitor.drag(await visitor.point(".dial .grip"), below, { x: below.x + 150, y: below.y + 10 });
    await visitor.expectText(LEFT_LIMIT, /^180$/);
    await visitor.expectText(ANSWER, /^4 /);
    expect(await visitor.browser.run(() => String(getSelection()))).toBe("");
    await visitor.press("Undo");
  },

  async "Esc cancels a slider's drag, even after the button is released"(visitor) {
    const along = (across) => visitor.point(LEFT_SLIDER, { across });
    await visitor.hold(await along(0.5), await along(0.8), await along(0.99));
    await visitor.expectText(ANSWER, /^4 /);
    await visitor.browser.escape();
    await visitor.expectText(ANSWER, /^7 /);
    await visitor.release();
    expect([await visitor.read(LEFT_LIMIT), await visitor.read(LEFT_SLIDER)]).toEqual(["90", "90"]);
  },

  async "the trip is played"(visitor) {
    await visitor.press("Trip");
    await visitor.press("Step forward");
    await visitor.expectText("#caption", /At junction 3 turn left 90°/);
    await visitor.press("Play");
    await expect.poll(() => visitor.read("#caption")).not.toMatch(/At junction 3 turn left 90°/);
    await visitor.press("Step back");
  },

  async "the search"(visitor) {
    await visitor.press("Search");
    await visitor.press("Box first reached");
  },

  async "a wrong method beside the right one"(visitor) {
    await visitor.press("Compare");
    await visitor.expectText(".truth b", /^7$/);
    await visitor.press("Ignore");
    await visitor.point(".rival");
  },

  async "a click on the chart"(visitor) {
    await visitor.press("Chart");
    await clickChart(visitor, 30);
    await visitor.expectText(ANSWER, /^impossible/);
  },

  async "a click on the chart while presenting"(visitor) {
    await visitor.press("Presentation mode");
    await clickChart(visitor, 135);
  },

  async "a lesson while presenting"(visitor) {
    await visitor.press("Lessons");
    await visitor.click(await visitor.point(".panel .item"));
    await visitor.point(".lesson");
  },

  async Help(visitor) {
    await visitor.press("Leave the lesson");
    await visitor.press("Presentation mode");
    await visitor.press("Help and shortcuts");
    await visitor.point("dialog[open] .keys kbd", { name: "Delete" });
  },

  async "a click outside closes a dialog, and a drag out of it does not"(visitor) {
    await visitor.drag(await visitor.point("dialog[open] h2"), CORNER);
    expect(await visitor.sees("dialog[open]")).toBe(true);
    await visitor.click(CORNER);
    expect(await visitor.sees("dialog[open]")).toBe(false);
  },

  async "a town's directions"(visitor) {
    await visitor.example("Market Linden (invented town)");
    await visitor.expectText(ANSWER, /^6 min 27 s/);
    await visitor.press("Trip");
    await visitor.point("[aria-label=Directions]");
  },

  Share: (visitor) => visitor.press("Share"),
};

async function tour(browser, { width, height, textScale }) {
  const visitor = new Visitor(browser);
  await browser.visit(DISK_ADDRESS);
  const measure = () => [innerWidth, innerHeight, getComputedStyle(document.documentElement).fontSize];
  await expect.poll(() => browser.run(measure)).toEqual([width, height, `${16 * textScale}px`]);
  for (const [name, stop] of Object.entries(STOPS)) {
    await test.step(name, async () => {
      await stop(visitor);
      await visitor.painted();
      expect.soft(await browser.run(layoutFaults), name).toEqual([]);
    });
  }
}

/** Whether a second copy of the page on disk sees what the first has stored, as docs/page.md states it. */
const COPIES_SHARE_STORAGE = { Chromium: true, Firefox: false };

async function storageOfCopies(browser) {
  const copy = test.info().outputPath("copy.html");
  copyFileSync(new URL(DISK_ADDRESS), copy);
  await browser.visit(DISK_ADDRESS);
  await browser.run(() => localStorage.setItem("mark", "stored"));
  const isSeenAt = async (address) => {
    await browser.visit(address);
    return browser.run(() => localStorage.getItem("mark") !== null);
  };
  return { copy: await isSeenAt(pathToFileURL(copy).href), original: await isSeenAt(DISK_ADDRESS) };
}

for (const { name, variable, start } of ENGINES) {
  const path = process.env[variable];
  if (!path) {
    test(`${name} IS NOT TESTED, since ${variable} names no program`, () => {
      test.skip(process.env.CI !== "true");
      throw new Error(`With CI=true every engine must run. \`cargo xtask test\` sets ${variable}.`);
    });
    continue;
  }
  const inBrowser = async (screen, use) => {
    const browser = await start(path, screen, test.info().outputPath("home"));
    try {
      return await use(browser, screen);
    } finally {
      await browser.close();
    }
  };
  for (const [index, [size, screen]] of Object.entries(SCREENS).entries())
    test(`${name}, ${size}`, fullOnlyAfterFirst(index), () => inBrowser(screen, tour));
  if (name in COPIES_SHARE_STORAGE)
    test(`${name} shares storage between pages on disk as the docs say`, async () => {
      const seen = await inBrowser(SCREENS.desktop, storageOfCopies);
      expect(seen).toEqual({ copy: COPIES_SHARE_STORAGE[name], original: true });
    });
}
