// Tests `biotrip open` and `biotrip page` on systems and files that need special handling.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BIOTRIP } from "./driver.js";
import { test as base, expect, SAMPLE_1 } from "./fixtures.js";
import { grid, importStreets, savedMap } from "./streets.js";
import { FULL_ONLY } from "./tags.js";

const test = base.extend({
  /** A home folder, with a browser that only records what it was asked to open. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  home: async ({}, use, info) => {
    const folder = info.outputPath("home");
    const [browser, asked] = [join(folder, "browser"), join(folder, "browser.asked")];
    mkdirSync(folder, { recursive: true });
    writeFileSync(browser, '#!/bin/sh\necho "$1" > "$0.asked"\n', { mode: 0o755 });
    await use({
      folder,
      options: { cwd: folder, env: { HOME: folder, PATH: folder, BROWSER: browser } },
      async openedFile() {
        await expect.poll(() => existsSync(asked) && readFileSync(asked, "utf8")).toContain("\n");
        return fileURLToPath(readFileSync(asked, "utf8").trim());
      },
    });
  },
});

test("where there are snaps, open saves the page in a visible folder", FULL_ONLY, async ({ home }) => {
  mkdirSync(join(home.folder, "snap", "firefox"), { recursive: true });
  expect(spawnSync(BIOTRIP, ["open"], home.options).status).toBe(0);
  const file = await home.openedFile();
  expect(relative(home.folder, file)).toMatch(/^biotrip-pages\/page-\w+\.html$/);
  expect(existsSync(file)).toBe(true);
});

test("open starts the browser even if nobody reads its output", FULL_ONLY, async ({ home }) => {
  const command = spawn(BIOTRIP, ["open", "-"], home.options);
  command.stdout.destroy();
  await once(command.stdout, "close");
  command.stdin.end(SAMPLE_1);
  expect(await once(command, "exit")).toEqual([0, null]);
  expect(existsSync(await home.openedFile())).toBe(true);
});

test(
  "a city opens on the same short trip as when its file is dropped",
  FULL_ONLY,
  async ({ app, home, newTab }) => {
    const city = grid(45);
    writeFileSync(join(home.folder, "city.osm"), city);
    expect(Number(spawnSync(BIOTRIP, ["city.osm"], home.options).stdout)).toBeGreaterThan(900);
    expect(spawnSync(BIOTRIP, ["page", "city.osm", "-o", "city.html"], home.options).status).toBe(0);
    await importStreets(app, "city.osm", city);
    const dropped = await savedMap(app);
    const carried = await savedMap(await newTab("", pathToFileURL(join(home.folder, "city.html")).href));
    expect(carried.text === dropped.text).toBe(true);
  },
);
