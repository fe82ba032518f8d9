// Takes the pictures in docs/ from the built page.
import { chromium } from "@playwright/test";
import { Driver, projectPath } from "../tests/driver.js";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

async function take(name, colorScheme, arrange) {
  const app = new Driver(
    await browser.newPage({ viewport: { width: 1360, height: 760 }, colorScheme, reducedMotion: "reduce" }),
  );
  await app.open();
  await app.press("No thanks");
  await arrange(app);
  await app.painted();
  await app.page.screenshot({ path: projectPath(`docs/${name}.png`) });
}

await take("page", "light", async (app) => {
  await app.example("Figure of eight");
  await app.page.getByLabel("Timeline", { exact: true }).fill("2");
});
await take("state-graph", "dark", async (app) => {
  await app.tab("Search");
  await app.page.getByLabel("Timeline", { exact: true }).fill("21");
  await app.press("State graph");
});
await browser.close();
