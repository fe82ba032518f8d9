// Takes the pictures in docs/ from the built page.
import { chromium } from "@playwright/test";
import { Driver, projectPath } from "../tests/driver.js";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

async function take(name, colorScheme, arrange) {
  const app = new Driver(await browser.newPage({ viewport: { width: 1360, height: 760 }, colorScheme }));
  await app.open();
  await arrange(app);
  await app.painted();
  await app.page.screenshot({ path: projectPath(`docs/${name}.png`) });
}

await take("page", "light", async (app) => {
  await app.example("Figure of eight");
  await app.press(/^at 3 go straight on, 2 min to 4/);
});
await take("state-graph", "dark", async (app) => {
  await app.tab("Search");
  await app.press("Box first reached");
  await app.press("State graph");
});
await browser.close();
