// The shared test fixtures. A test fails on a console error, an uncaught error, or a request for anything but the page.
import { test as base, expect } from "@playwright/test";
import { Driver, projectFile, serve } from "./driver.js";

export const SAMPLE_1 = projectFile("www/examples/01-sample-1.in");
export const SAMPLE_2 = projectFile("www/examples/02-sample-2.in");
/** The wedge's radius in pixels, for a small map at the tests' window size. */
export const WEDGE_RADIUS = 78;

/** Records the text drawn on each canvas, so that a test can find things on the map by their labels. */
function watchCanvas() {
  const prototype = CanvasRenderingContext2D.prototype;
  const { fillText, resetTransform } = prototype;
  prototype.resetTransform = function () {
    this.canvas.words = [];
    resetTransform.call(this);
  };
  prototype.fillText = function (text, x, y) {
    this.canvas.words?.push({ text, x, y: y - 0.36 * Number.parseFloat(/[\d.]+px/.exec(this.font)) });
    fillText.call(this, text, x, y);
  };
}

class WatchingDriver extends Driver {
  async words() {
    await this.painted();
    return this.canvas.evaluate((canvas) => {
      const box = canvas.getBoundingClientRect();
      return canvas.words.map(({ text, x, y }) => ({ text, x: x + box.x, y: y + box.y }));
    });
  }

  /** Finds a junction by its number. The first match is right, because these numbers are drawn before other text. */
  junction = async (number) => (await this.words()).find(({ text }) => text === String(number));

  async clickJunction(number) {
    const { x, y } = await this.junction(number);
    await this.page.mouse.click(x, y);
  }

  async picture() {
    await this.painted();
    return this.canvas.evaluate((canvas) => canvas.toDataURL());
  }

  /** Returns the centre of the tractor's red pixels. */
  async tractor() {
    await this.painted();
    return this.canvas.evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const red = [];
      for (let at = 0; at < data.length; at += 4)
        if (data[at] === 0xd6 && data[at + 1] === 0x38 && data[at + 2] === 0x2c) red.push(at / 4);
      const mean = (of) => red.reduce((sum, pixel) => sum + of(pixel), 0) / red.length;
      const box = canvas.getBoundingClientRect();
      return {
        x: box.x + mean((pixel) => pixel % canvas.width),
        y: box.y + mean((pixel) => pixel / canvas.width),
      };
    });
  }
}

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const towards = ({ x, y }, degrees, length) => ({
  x: x + length * Math.cos((degrees * Math.PI) / 180),
  y: y - length * Math.sin((degrees * Math.PI) / 180),
});

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  host: async ({}, use) => {
    const host = await serve();
    await use(host);
    host.close();
  },
  faults: async ({ context }, use) => {
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on(
      "request",
      (request) =>
        request.isNavigationRequest() || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
    );
    await use(faults);
    expect(faults).toEqual([]);
  },
  newTab: async ({ context, host, faults: _ }, use) => {
    await context.addInitScript(watchCanvas);
    await use(async (fragment = "", address = host.address) => {
      const driver = new WatchingDriver(await context.newPage());
      await driver.open(address + fragment);
      return driver;
    });
  },
  app: async ({ newTab }, use) => use(await newTab()),
});

export { expect };
