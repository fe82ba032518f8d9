// Tests the static screen that is shown while the WebAssembly module loads.
import { DISK_ADDRESS } from "./driver.js";
import { expect, test } from "./fixtures.js";

/** Delays compiling the WebAssembly module until `window.release()` is called. */
function holdEngine() {
  const { compile } = WebAssembly;
  const released = new Promise((release) => Object.assign(window, { release }));
  WebAssembly.compile = (bytes) => released.then(() => compile(bytes));
}

test("a first visit shows the first example before the engine runs, and no other visit does", async ({
  page,
}) => {
  const first = page.locator(".first-screen");
  await page.addInitScript(holdEngine);
  await page.goto(DISK_ADDRESS);
  await expect(first).toContainText("7 minutes");
  await expect(first.locator("button, a, input")).toHaveCount(0);
  await page.evaluate("window.release()");
  await expect(page.getByRole("status", { name: "Answer" })).toHaveText(/^7 /);
  await expect(first).toHaveCount(0);

  await page.reload();
  await expect(page.locator("#app")).toBeEmpty();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(`${DISK_ADDRESS}#lesson=story`);
  await expect(page.locator("#app")).toBeEmpty();
});
