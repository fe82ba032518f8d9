// Measures how long the page takes to open on a slow processor, from the start of the navigation.
import { median } from "./harness.js";

const SLOWDOWN = 4;
const VISITS = 9;

/** Runs in the page before the page's own scripts. Changes the left limit as soon as its field exists. */
function watchOpening() {
  const until = (condition) =>
    new Promise((done) =>
      // The timeout runs only after this frame has been laid out and painted, so the time includes both.
      requestAnimationFrame(function look() {
        condition() ? setTimeout(() => done(performance.now())) : requestAnimationFrame(look);
      }),
    );
  const limit = () => document.querySelector("[aria-label='Left limit']");
  const answered = async () => {
    await until(limit);
    limit().value = 180;
    limit().dispatchEvent(new Event("input", { bubbles: true }));
    return until(() => document.querySelector(".answer strong").textContent === "4");
  };
  window.opening = Promise.all([until(() => document.querySelector(".first-screen, .map")), answered()]);
}

/**
 * Opens the page in a new browser context, which has no cache or storage, and returns the times of that first visit.
 */
async function visit(browser, address) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const page = await context.newPage();
  await page.addInitScript(watchOpening);
  await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.goto(address, { waitUntil: "commit" });
  const milliseconds = await page.evaluate(() => window.opening);
  await context.close();
  return milliseconds;
}

/** Returns the median milliseconds until the first picture, and until the answer to the first edit. */
export async function opening(browser, address) {
  const visits = [];
  while (visits.length < VISITS) visits.push(await visit(browser, address));
  return [0, 1].map((moment) => median(visits.map((times) => times[moment])));
}
