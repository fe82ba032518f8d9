// Tests drags, clicks, keys and touch gestures on the map, and what happens when they are interrupted.
import { distance, expect, test, towards, WEDGE_RADIUS } from "./fixtures.js";

const MAP = "3 2 140 140\n2 2 11 0 3 44 60\n2 1 22 180 3 55 120\n2 1 44 240 2 66 300\n";

const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const shifted = ({ x, y }, right, down) => ({ x: x + right, y: y + down });
const places = async (app) => [await app.junction(1), await app.junction(2), await app.junction(3)];
const mapState = async (app) => ({
  text: await app.text(),
  places: await places(app),
  isPinned: await app.button("Lay out again").count(),
});
const timeLabel = async (app, minutes) => (await app.words()).find(({ text }) => text === `${minutes} min`);
const focused = (app) => app.page.evaluate(() => document.activeElement.localName);
const type = (app, event) =>
  app.page.evaluate(
    (init) =>
      document.activeElement.dispatchEvent(
        new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true }),
      ),
    event,
  );

async function touchScreen(page) {
  const device = await page.context().newCDPSession(page);
  return (type, ...fingers) =>
    device.send("Input.dispatchTouchEvent", {
      type: `touch${type}`,
      touchPoints: fingers.map(({ x, y }, id) => ({ id, x, y })),
    });
}

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

/** Each function prepares one kind of drag, and returns the drag's start and end points. */
const DRAGS = {
  async junction(app, offset) {
    const from = await app.junction(3);
    return [from, shifted(from, 40 + offset, 50)];
  },
  async road(app) {
    await app.press("Add road");
    return [await app.junction(2), await app.junction(3)];
  },
  async wedge(app, offset) {
    await app.page.getByLabel("Timeline", { exact: true }).fill("1");
    const two = await app.junction(2);
    return [towards(two, -140, WEDGE_RADIUS), towards(two, -20 - offset, WEDGE_RADIUS)];
  },
  async dial(app, offset) {
    const from = middle(await app.page.locator(".dial .grip").first().boundingBox());
    return [from, shifted(from, -10, -30 - offset)];
  },
  async slider(app, offset) {
    const from = middle(await app.page.getByLabel("Degrees of steering to the left").boundingBox());
    return [from, shifted(from, -10 - offset, 0)];
  },
  async chart(app, offset) {
    const from = middle(await app.page.locator(".plot canvas").boundingBox());
    return [from, shifted(from, offset, 30)];
  },
};

const INTERRUPTIONS = {
  escape: ({ page }) => page.keyboard.press("Escape"),
  undo: ({ page }) => page.keyboard.press("ControlOrMeta+z"),
  "undo button": (app) => app.button("Undo").dispatchEvent("click"),
  blur: ({ page }) => page.evaluate(() => dispatchEvent(new Event("blur"))),
  pointercancel: ({ page }) =>
    page.evaluate(() =>
      window.pressed.target.dispatchEvent(new PointerEvent("pointercancel", window.pressed)),
    ),
  "lost capture": ({ page }) =>
    page.evaluate(() => {
      for (const element of document.querySelectorAll("canvas, g"))
        element.releasePointerCapture(window.pressed.pointerId);
    }),
  async "second finger"(app) {
    const touch = await touchScreen(app.page);
    await touch("Start", shifted(await app.canvas.boundingBox(), 30, 90));
    await touch("Cancel");
  },
};

for (const [index, [name, prepare]] of Object.entries(DRAGS).entries()) {
  test(`an interrupted drag changes neither the map nor its history: ${name}`, async ({ app }) => {
    const [random, { page }] = [seeded(2019 + index), app];
    await page.evaluate(() =>
      addEventListener("pointerdown", ({ target, pointerId }) => {
        window.pressed = { target, pointerId, bubbles: true };
      }),
    );
    const [earlier, later] = [MAP.replace("66", "67"), MAP.replace("66", "68")];
    await app.paste(earlier);
    await app.field("Left limit").fill("139");
    await app.paste(MAP);
    await app.field("Left limit").fill("138");
    await app.paste(later);
    await app.press("Undo");
    await app.press("Undo");
    if (name === "chart") await app.tab("Chart");
    const before = await mapState(app);
    expect(before.text).toBe(MAP);

    // A slider captures the pointer by itself.
    const left = Object.keys(INTERRUPTIONS).filter((kind) => name !== "slider" || kind !== "lost capture");
    while (left.length > 0) {
      const [kind] = left.splice(random(left.length), 1);
      const [from, to] = await prepare(app, random(30));
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      if (random(5) > 0) await page.mouse.move(to.x, to.y, { steps: 1 + random(3) });
      await INTERRUPTIONS[kind](app);
      await page.mouse.move(to.x + 2, to.y + 2, { steps: 1 + random(2) });
      await page.mouse.up();
      await page.keyboard.press("Escape");
      expect(await mapState(app), kind).toEqual(before);
    }

    await app.press("Redo");
    await app.press("Redo");
    expect(await app.text()).toBe(later);
    for (let step = 0; step < 3; step++) await app.press("Undo");
    expect(await app.text()).toBe(earlier.replace("140", "139"));
    await app.press("Redo");

    await app.drag(...(await prepare(app, 10)));
    expect(await mapState(app), "left alone, the same drag is an edit").not.toEqual(before);
    await app.press("Undo");
    expect(await mapState(app)).toEqual(before);
  });
}

test("an edit during a drag cancels the drag", async ({ app }) => {
  await app.paste(MAP);
  const before = await mapState(app);
  await app.clickJunction(3);
  await app.drag(...(await DRAGS.junction(app, 0)), { release: false });
  await app.button("Box here").dispatchEvent("click");
  await app.page.mouse.move(500, 500);
  await app.page.mouse.up();
  expect(await mapState(app)).toEqual({ ...before, text: MAP.replace("3 2", "3 3") });
  await app.press("Undo");
  expect(await mapState(app)).toEqual(before);
});

test("undo and redo of an edit on the map leave the camera alone", async ({ app }) => {
  await app.paste(MAP);
  for (const aimCamera of [() => {}, () => app.press("Zoom out")]) {
    await aimCamera();
    const steps = [await places(app)];
    for (const offset of [0, 60]) {
      await app.drag(...(await DRAGS.junction(app, offset)));
      steps.push(await places(app));
    }
    for (const [button, step] of [
      ["Undo", 1],
      ["Undo", 0],
      ["Redo", 1],
      ["Undo", 0],
    ]) {
      await app.press(button);
      expect(await places(app)).toEqual(steps[step]);
    }
  }
});

test("a blank map says what to do, and two clicks add a road", async ({ app }) => {
  const banner = app.page.locator(".banner");
  await app.press("New");
  await app.press("Start blank");
  await expect(banner).toContainText("This is the biostation");
  const one = await app.junction(1);
  await app.page.mouse.click(one.x + 250, one.y);
  await expect(banner).toContainText("Add road");
  await app.press("Add road");
  const roadless = await app.text();
  for (const giveUp of [() => app.page.keyboard.press("Escape"), () => app.clickJunction(1)]) {
    await app.clickJunction(1);
    await expect(banner).toContainText("the road from 1");
    await giveUp();
    await expect(banner).toContainText("Pick two junctions");
  }
  expect(await app.text()).toBe(roadless);
  await app.clickJunction(1);
  await app.clickJunction(2);
  expect(await app.text()).toMatch(/\n1 2 \d+ 0\n1 1 \d+ 180\n$/);
});

test("a click on a time label edits its minutes", async ({ app }) => {
  const map = MAP.replace("140 140", "180 180");
  await app.paste(map);
  const retype = async (minutes, name, typed, key, clickCount = 1) => {
    const { x, y } = await timeLabel(app, minutes);
    await app.page.mouse.click(x, y, { clickCount });
    await expect(app.field(name)).toBeFocused();
    await app.page.keyboard.type(typed);
    await app.page.keyboard.press(key);
    await expect(app.field(name)).toBeHidden();
  };
  await retype(22, "Minutes from 2 to 1", "9", "Escape");
  await retype(22, "Minutes from 2 to 1", "-4", "Tab");
  await expect(app.notice).toContainText("stays at 22");
  expect(await app.text()).toBe(map);
  await retype(22, "Minutes from 2 to 1", "9", "Enter");
  await retype(44, "Minutes between 1 and 3", "70", "Enter", 2);
  expect(await app.text()).toBe(map.replace("22", "9").replaceAll("44", "70"));
  await expect(app.canvas).toBeFocused();
  await app.press("Undo");
  expect(await app.text()).toBe(map.replace("22", "9"));
});

test("shortcuts work on every keyboard layout", async ({ app }) => {
  await app.paste(MAP);
  await app.field("Left limit").fill("150");
  await app.canvas.focus();
  for (const [event, limit] of [
    [{ key: "я", code: "KeyZ" }, "140"],
    [{ key: "Я", code: "KeyZ", shiftKey: true }, "150"],
    // These are AZERTY's W and Z, Dvorak's Y and semicolon, and a Polish letter.
    [{ key: "w", code: "KeyZ" }, "150"],
    [{ key: "z", code: "KeyW" }, "140"],
    [{ key: "y", code: "KeyT" }, "150"],
    [{ key: ";", code: "KeyZ" }, "150"],
    [{ key: "ż", code: "KeyZ", altKey: true }, "150"],
  ]) {
    await type(app, { ...event, ctrlKey: true });
    await expect(app.field("Left limit"), event.key).toHaveValue(limit);
  }
  const timeline = app.page.getByLabel("Timeline", { exact: true });
  for (const [event, step] of [
    [{ key: "]", code: "Digit9", ctrlKey: true, altKey: true }, /^[1-9]/],
    [{ key: "[", code: "Digit5", altKey: true }, "0"],
    [{ key: "ъ", code: "BracketRight" }, /^[1-9]/],
    [{ key: "[", code: "Digit8", modifierAltGraph: true }, "0"],
  ]) {
    await type(app, event);
    await expect(timeline, event.key).toHaveValue(step);
  }
  await type(app, { key: "ф", code: "KeyA" });
  expect(await app.text()).toMatch(/^4 /);
  await app.page.keyboard.press("Backspace");
  expect(await app.text()).toMatch(/^3 /);
  await app.press("Drive it yourself");
  await type(app, { key: "&", code: "Digit1" });
  await expect(app.button("Take back")).toBeEnabled();
});

test("a drag with Ctrl, which is a Mac's right click, moves nothing", async ({ app }) => {
  await app.paste(MAP);
  const before = await mapState(app);
  await app.page.keyboard.down("Control");
  for (const from of [await app.junction(3), shifted(await app.canvas.boundingBox(), 30, 90)])
    await app.drag(from, shifted(from, 50, 50));
  expect(await mapState(app)).toEqual(before);
});

test("the focus keeps its place, Escape leaves the drive, and J reaches the tabs", async ({ app }) => {
  const { keyboard } = app.page;
  await keyboard.press("j");
  await expect(app.page.getByRole("tab", { name: "Trip" })).toBeFocused();
  await app.button("Drive it yourself").press("Enter");
  await expect(app.panel).toBeFocused();
  await keyboard.press("1");
  await app.button("Restart").press("Enter");
  await expect(app.panel).toBeFocused();
  await keyboard.press("Escape");
  await expect(app.button("Stop driving")).toBeHidden();
  await keyboard.press("m");
  await expect(app.canvas).toBeFocused();
  await keyboard.press("a");
  for (const name of ["Deselect", "Undo"]) {
    await app.button(name).press("Enter");
    await app.painted();
    expect(await focused(app), name).not.toBe("body");
  }
  await app.tab("Lessons");
  await app.panel.getByRole("button").first().press("Enter");
  await expect(app.page.getByRole("region", { name: "Lesson" })).toBeFocused();
});

test("the picture is redrawn after its canvases lose and regain their contexts", async ({
  context,
  newTab,
}) => {
  await context.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.canvases = new Set();
    HTMLCanvasElement.prototype.getContext = function (...options) {
      window.canvases.add(this);
      return getContext.apply(this, options);
    };
  });
  const app = await newTab();
  // A second frame with the same camera is drawn from the cached background.
  await app.clickJunction(2);
  const whole = await app.picture();
  for (const shown of [[true, false], [false], [true]]) {
    await app.page.evaluate((shown) => {
      for (const canvas of window.canvases) {
        if (!shown.includes(canvas.isConnected)) continue;
        canvas.dispatchEvent(new Event("contextlost"));
        canvas.getContext("2d").reset();
        canvas.dispatchEvent(new Event("contextrestored"));
      }
    }, shown);
    expect((await app.picture()) === whole).toBe(true);
  }
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  async function pinch(touch, first, second) {
    const apart = Math.sign(second.x - first.x);
    await touch("Start", first, second);
    for (const step of [15, 30, 45])
      await touch("Move", shifted(first, -apart * step, 0), shifted(second, apart * step, 0));
    await touch("End");
  }

  test("a pinch that starts on a junction or a handle only zooms", async ({ app }) => {
    await app.paste(MAP);
    const [before, touch] = [await mapState(app), await touchScreen(app.page)];
    for (const prepare of [DRAGS.junction, DRAGS.wedge]) {
      const [from, to] = await prepare(app, 0);
      await touch("Start", from);
      await touch("Move", to);
      await app.painted();
      expect(await mapState(app)).not.toEqual(before);
      await pinch(touch, to, shifted(to, -150, 0));
      const [one, two] = await places(app);
      expect(distance(one, two)).toBeGreaterThan(1.1 * distance(...before.places));
      await app.press("Fit");
      expect(await mapState(app)).toEqual(before);
    }
  });

  test("an embed lets its host scroll, and zooms with Ctrl or two fingers", async ({ app, host }) => {
    const { page } = app;
    const snippet = await app.shared("Embed code");
    host.served["/article"] = [
      "text/html",
      `<link rel="icon" href="data:,"><body style="height:4000px">${snippet}`,
    ];
    await page.goto(new URL("/article", host.address).href);
    const canvas = page.frameLocator("iframe").locator(".map > canvas");
    const spread = async () => {
      const words = await canvas.evaluate(({ words }) => words ?? []);
      const [one, two] = ["1", "2"].map((number) => words.find(({ text }) => text === number));
      return one && two ? distance(one, two) : 0;
    };
    const scrolled = () => page.evaluate(() => scrollY);
    await expect.poll(spread).toBeGreaterThan(0);
    const [fitted, centre, touch] = [
      await spread(),
      middle(await canvas.boundingBox()),
      await touchScreen(page),
    ];

    await page.mouse.move(centre.x, centre.y);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, 100);
    await page.keyboard.up("Control");
    await expect.poll(spread).toBeLessThan(0.8 * fitted);
    await pinch(touch, shifted(centre, -100, 0), shifted(centre, 100, 0));
    await expect.poll(spread).toBeGreaterThan(0.9 * fitted);
    expect(await scrolled()).toBe(0);

    await app.painted();
    const zoomed = await spread();
    await page.mouse.wheel(0, 40);
    await expect.poll(scrolled).toBe(40);
    await touch("Start", centre);
    for (const step of [30, 60, 90]) await touch("Move", shifted(centre, 0, -step));
    await touch("End");
    await expect.poll(scrolled).toBeGreaterThan(80);
    expect(await spread()).toBe(zoomed);
  });
});
