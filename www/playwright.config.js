import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "@playwright/test";
import { withScratchHome } from "./tests/scratchHome.js";

const chromiumHome = fileURLToPath(new URL("test-results/home", import.meta.url));

export default defineConfig({
  testDir: "tests",
  forbidOnly: true,
  fullyParallel: true,
  // A test often waits for a frame, so one worker more than there are cores keeps them busy.
  workers: Math.min(availableParallelism() + 1, 8),
  timeout: 180_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.CHROMIUM, env: withScratchHome(chromiumHome) },
  },
});
