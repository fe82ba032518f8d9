// Opening the page on a slow processor: from the start of the navigation until the first picture is rasterised.

const SLOWDOWN = 4;
const VISITS = 9;

/** Runs in the page, before its own scripts. A picture is known by its junctions' numbers. */
function watchForPicture() {
  const context = CanvasRenderingContext2D.prototype;
  const { fillText } = context;
  window.firstPicture = new Promise((done) => {
    context.fillText = function (...values) {
      context.fillText = fillText;
      fillText.apply(this, values);
      // A new task begins only once this frame is laid out and painted.
      setTimeout(async () => {
        (await createImageBitmap(document.querySelector(".map > canvas"), 0, 0, 1, 1)).close();
        done(performance.now());
      });
    };
  });
}

/** A new context has nothing cached or stored, so each is a first visit. */
async function visit(browser, address) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const page = await context.newPage();
  await page.addInitScript(watchForPicture);
  await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.goto(address, { waitUntil: "commit" });
  const milliseconds = await page.evaluate(() => window.firstPicture);
  await context.close();
  return milliseconds;
}

/** The median, in milliseconds. */
export async function opening(browser, address) {
  const times = [];
  while (times.length < VISITS) times.push(await visit(browser, address));
  return times.sort((a, b) => a - b)[VISITS >> 1];
}
