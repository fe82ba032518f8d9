// Makes the screenshots and figures in docs/ from the built page.
import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import gifenc from "gifenc";
import { Driver, projectPath } from "../tests/driver.js";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

async function preparedPage(colorScheme, arrange) {
  const app = new Driver(
    await browser.newPage({ viewport: { width: 1360, height: 760 }, colorScheme, reducedMotion: "reduce" }),
  );
  await app.open();
  await app.press("No thanks");
  await arrange(app);
  await app.painted();
  return app;
}

async function take(name, colorScheme, arrange) {
  await (await preparedPage(colorScheme, arrange)).page.screenshot({ path: projectPath(`docs/${name}.png`) });
}

async function exportFigure(name, arrange) {
  writeFileSync(
    projectPath(`docs/figures/${name}.svg`),
    await (await preparedPage("light", arrange)).download(/^SVG/),
  );
}

/**
 * Records a GIF of the map turning into its state graph. The script advances the page's clock itself, so that a slow
 * machine drops no frames.
 */
async function filmOpening() {
  const app = new Driver(await browser.newPage({ viewport: { width: 1500, height: 660 } }));
  await app.open();
  await app.press("No thanks");
  await app.page.clock.install();
  await app.page.clock.pauseAt(Date.now() + 1000);
  const gif = gifenc.GIFEncoder();
  const film = async (milliseconds) => {
    const { width, height, encoded } = await app.canvas.evaluate((canvas) => {
      const { width, height, data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return { width, height, encoded: new Uint8Array(data).toBase64() };
    });
    const pixels = new Uint8Array(Buffer.from(encoded, "base64"));
    const palette = gifenc.quantize(pixels, 128);
    gif.writeFrame(gifenc.applyPalette(pixels, palette), width, height, { palette, delay: milliseconds });
  };
  await app.page.clock.runFor(100);
  await film(1800);
  await app.button("State graph").dispatchEvent("click");
  for (let frame = 1; frame <= 26; frame++) {
    await app.page.clock.runFor(80);
    await film(frame < 26 ? 110 : 4000);
  }
  gif.finish();
  writeFileSync(projectPath("docs/opening.gif"), gif.bytes());
}

await filmOpening();
await take("page", "light", (app) => app.press("Step forward"));
await take("streets", "light", async (app) => {
  await app.example("Market Linden (invented town)");
  await app.press("No left turns");
  await app.page.locator(".account button").last().click();
  await app.page.locator(".explanation").waitFor();
});
await take("state-graph", "dark", async (app) => {
  await app.tab("Search");
  await app.page.getByLabel("Timeline", { exact: true }).fill("21");
  await app.press("State graph");
});
await exportFigure("wedge", (app) => app.press("Step forward"));
await exportFigure("states", (app) => app.press("State graph"));
await exportFigure("curves", (app) => app.example("Figure of eight"));
await exportFigure("route", (app) => app.generate("random", 300));
const { page } = await preparedPage("light", (app) => app.tab("Chart"));
await page.locator(".chart[aria-busy=false]").screenshot({ path: projectPath("docs/figures/chart.png") });
await browser.close();
