// Tests recovery from failures of the WebAssembly module, the content security policy, and memory leaks.
import { expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";
import { grid, importStreets, keptTitles, savedMap } from "./streets.js";
import { FULL_ONLY } from "./tags.js";

/**
 * Adds two hooks. `window.wasmBytesInUse()` measures the module's memory. Setting `window.trap` makes the module run
 * out of memory when it next parses typed text.
 */
function watchWasm() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const { exports } = await instantiate(...args);
    // WebAssembly memory never shrinks, so measure the part in use by allocating all of the free part.
    window.wasmBytesInUse = () => {
      const [size, taken] = [exports.memory.buffer.byteLength, []];
      while (exports.memory.buffer.byteLength === size) taken.push(exports.__wbindgen_malloc(1020, 1));
      for (const block of taken) exports.__wbindgen_free(block, 1020, 1);
      return size - 1024 * taken.length;
    };
    const exhaustMemory = () => {
      const untilItFails = (take) => {
        for (let size = 2 ** 24; size >= 1; size /= 2) {
          try {
            for (;;) take(size);
          } catch {
            // The allocation failed, so try half the size.
          }
        }
      };
      untilItFails((pages) => exports.memory.grow(pages));
      untilItFails((bytes) => exports.__wbindgen_malloc(bytes, 1));
    };
    const guarded =
      (name, call) =>
      (...values) => {
        if (window.trap && name === "pagemodelhandle_retype") exhaustMemory();
        return call(...values);
      };
    const wrapped = Object.entries(exports).map(([name, value]) => [
      name,
      typeof value === "function" ? guarded(name, value) : value,
    ]);
    return Object.create(WebAssembly.Instance.prototype, { exports: { value: Object.fromEntries(wrapped) } });
  };
}

test("if wasm cannot load, the page says so and shows the saved text", async ({ app }) => {
  await app.paste(`# mine\n${SAMPLE_2}`);
  await app.page.addInitScript(() => {
    delete window.WebAssembly;
  });
  await app.page.reload();
  await expect(app.notice).toContainText("The solver could not start");
  await expect(app.editor).toHaveValue(`# mine\n${SAMPLE_2}`);
});

test("a failed start shows a city's text, and trying again brings back its streets", async ({ app }) => {
  await importStreets(app, "city.osm", grid(60));
  await expect.poll(() => keptTitles(app)).toContain("city.osm");
  const before = await savedMap(app);
  await app.page.addInitScript(() => {
    if (!sessionStorage.failed) delete window.WebAssembly;
    sessionStorage.failed = "once";
  });
  await app.page.reload();
  await expect(app.editor).toHaveValue(before.text);
  await app.press("Try again");
  await expect(app.page.locator(".cm-content")).toContainText("city.osm");
  expect(await savedMap(app)).toEqual(before);
});

test("after a panic, the page says so and the newest text survives", async ({ context, newTab, faults }) => {
  await context.addInitScript(watchWasm);
  const app = await newTab();
  await app.editor.click();
  await app.page.evaluate(() => {
    window.trap = true;
  });
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("# last words");
  await expect(app.notice).toContainText("The solver stopped unexpectedly");
  await expect(app.editor).toHaveValue(`${SAMPLE_1}# last words`);
  await app.press("Try again");
  await expect(app.answer).toHaveText(/^7 /);
  expect(await app.text()).toContain("# last words");
  expect(faults.splice(0).filter((fault) => !fault.includes("unreachable"))).toEqual([]);
});

test("the content security policy stops a request to the page's own host", async ({ app, host, faults }) => {
  expect(
    await app.page.evaluate(
      (address) =>
        fetch(address).then(
          () => "fetched",
          () => "refused",
        ),
      host.address,
    ),
  ).toBe("refused");
  await expect.poll(() => faults.join()).toContain("default-src 'none'");
  faults.length = 0;
});

test(
  "a long run of random use leaves no error and no growth of wasm memory",
  FULL_ONLY,
  async ({ context, newTab }) => {
    test.setTimeout(400_000);
    await context.addInitScript(watchWasm);
    const app = await newTab();
    const { mouse, keyboard } = app.page;
    let seed = Number(process.env.BIOTRIP_SEED ?? 2019);
    const below = (count) => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed % count;
    };
    const pick = (list) => list[below(list.length)];
    // Always draw the same count of random numbers, so that timing cannot change the later actions.
    const spot = async () => {
      const word = pick((await app.words()).slice(0, 12));
      const anywhere = { x: 300 + below(800), y: 110 + below(650) };
      return (below(4) > 0 && word) || anywhere;
    };
    const actions = [
      async () => spot().then(({ x, y }) => mouse.click(x, y)),
      async () => app.drag(await spot(), await spot()),
      () => mouse.wheel(0, below(600) - 300),
      () =>
        app.canvas.press(
          pick([
            ..."nnabs123hvft.,+-k",
            "Delete",
            "Backspace",
            "ArrowUp",
            "Escape",
            "Control+z",
            "Control+y",
          ]),
        ),
      async () => {
        await app.painted();
        const boxes = await app.page
          .locator("main :is(button:enabled, input[type=range]:enabled, .plot):visible")
          .evaluateAll((controls) => controls.map((control) => control.getBoundingClientRect().toJSON()));
        const box = pick(boxes);
        await mouse.click(box.x + below(Math.ceil(box.width)), box.y + below(Math.ceil(box.height)));
      },
      async () => {
        const position = { x: 10 + below(150), y: 5 + below(80) };
        // The editor is hidden during a lesson.
        if (await app.editor.isVisible()) await app.editor.click({ position, force: true });
        await keyboard.press(pick(["1", "2", "Space", "Backspace"]));
        if (below(4) > 0) await keyboard.press("ControlOrMeta+z");
      },
    ];
    // Cycle through the examples, starting with a dead end, a map with signs, and the town.
    const round = async (count) => {
      for (let action = 0; action < count; action++) {
        if (action % 25 === 0) await app.example({ index: 1 + ((action / 25 + 8) % 11) });
        await pick([...actions, actions[3], actions[4], actions[4]])();
      }
      await app.example("Flower");
      await app.tab("Trip");
      await app.example("Sample 1");
      await app.painted();
      return app.page.evaluate(() => window.wasmBytesInUse());
    };
    await app.generate("reserve", 300);
    await app.tab("Search");
    const warm = await round(150);
    // Allow one 64 KiB page, for gaps too small to allocate and for tables that keep their largest size.
    expect((await round(450)) - warm).toBeLessThan(2 ** 16);
  },
);
