// Tests the page as one HTML file, written by the installed command or by Share.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BIOTRIP, dispatchPaste, projectFile, projectPath } from "./driver.js";
import { test as base, expect, SAMPLE_1, SAMPLE_2 } from "./fixtures.js";
import { choose, keptTitles, savedMap } from "./streets.js";
import { FULL_ONLY } from "./tags.js";

const LESSON = projectPath("tests/frozen/lesson-v2.json");
const TOWN = projectPath("www/examples/town.osm");
const MARKUP = `# </script><script>document.title = "run"</script><!-- <img src=x> $& id="styles"></style>`;

const test = base.extend({
  /** Runs the command with its own home folder, and with no programs on its PATH. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  biotrip: async ({}, use, info) => {
    const home = info.outputPath("a home");
    mkdirSync(home, { recursive: true });
    await use((words, input = "", more = {}) => {
      const env = { HOME: home, PATH: home, ...more };
      const run = spawnSync(BIOTRIP, words, { input, env, cwd: home, encoding: "utf8", maxBuffer: 2 ** 26 });
      if (run.error) throw run.error;
      return run;
    });
  },
  /** Writes a page to disk and returns its address. */
  // biome-ignore lint/correctness/noEmptyPattern: as above
  onDisk: async ({}, use, info) =>
    use((page, name = "week5.html") => {
      writeFileSync(info.outputPath(name), page);
      return pathToFileURL(info.outputPath(name)).href;
    }),
});

test(
  "a page shows its map's markup as text, plays, and copies itself exactly",
  FULL_ONLY,
  async ({ biotrip, onDisk, newTab }) => {
    const page = biotrip(["page", "-", "--left", "91"], `${MARKUP}\n${SAMPLE_1}`).stdout;
    const app = await newTab("", onDisk(page));
    expect(await app.text()).toBe(`${MARKUP}\n${SAMPLE_1.replace("90", "91")}`);
    await expect(app.page).toHaveTitle("Bio Trip");
    expect(String(await app.download("Web page")) === page).toBe(true);
    await app.press("Play");
    await expect(app.caption).toContainText("7 min");
  },
);

test(
  "a page opens on its own map, keeps edits over a reload, and loses no other map",
  FULL_ONLY,
  async ({ biotrip, onDisk, newTab }) => {
    const app = await newTab("", onDisk(biotrip(["page"], SAMPLE_2).stdout, "plain.html"));
    await expect(app.answer).toContainText(/^7/);
    await app.paste(`# Mine\n${SAMPLE_1}`);
    await app.open(onDisk(biotrip(["page", "-"], `# Handed out\n${SAMPLE_2}`).stdout));
    await expect(app.answer).toContainText(/^impossible/);
    await app.field("Right limit").fill("180");
    await app.page.reload();
    await expect(app.answer).toContainText(/^25/);

    onDisk(biotrip(["page", "-"], `# Corrected\n${SAMPLE_1}`).stdout);
    await app.page.reload();
    await expect(app.editor).toContainText("# Corrected");
    expect(await keptTitles(app)).toEqual(expect.arrayContaining(["Mine", "Handed out"]));
  },
);

test(
  "a lesson's page starts it, keeps the place, and lets it be left",
  FULL_ONLY,
  async ({ biotrip, onDisk, newTab }) => {
    const page = biotrip(["page", LESSON]).stdout;
    const app = await newTab("", onDisk(page));
    await expect(app.panel).toContainText("Turning back");
    await app.press("Show me");
    await app.press("Next");
    await app.page.reload();
    await expect(app.panel).toContainText("exits, and one leads");
    await app.tab("Trip");
    await app.field("Left limit").fill("120");
    await app.page.reload();
    await app.tab("Trip");
    await expect(app.field("Left limit")).toHaveValue("120");
    await app.tab("Lessons");
    expect(String(await app.download("Web page")) === page).toBe(true);
    await app.press("Leave the lesson");
    await app.page.reload();
    await expect(app.answer).toContainText(/^7/);
    await expect(app.button("Leave the lesson")).toBeHidden();
  },
);

test(
  "a page opens on a zip, and on real streets with their places moved",
  FULL_ONLY,
  async ({ biotrip, onDisk, newTab }) => {
    const zipped = await newTab(
      "",
      onDisk(biotrip(["page", projectPath("tests/native/samples.zip")]).stdout),
    );
    await expect(zipped.page.locator("main")).toContainText("contains 2 maps");

    const flags = ["--start", "46.9994,-30.0016", "--box", "46.999,-29.9922", "--left", "40"];
    const seconds = biotrip([TOWN, ...flags]).stdout;
    expect(seconds).not.toBe(biotrip([TOWN]).stdout);
    for (const town of [readFileSync(TOWN), biotrip(["import", TOWN]).stdout]) {
      const app = await newTab("", onDisk(biotrip(["page", "-", ...flags], town).stdout));
      const saved = JSON.stringify(await savedMap(app));
      expect(biotrip([], saved).stdout).toBe(seconds);
    }
  },
);

test(
  "a page in the frozen format opens, with its map and a check's diagnosis",
  FULL_ONLY,
  async ({ onDisk, newTab }) => {
    const carried = projectFile("tests/frozen/page-v1.txt").trim();
    const page = projectFile("www/dist/index.html").replace(/<script [^>]*id="carried"><\/script>/, carried);
    const app = await newTab("", onDisk(page));
    expect(await savedMap(app)).toMatchObject(
      JSON.parse(projectFile("tests/frozen/document-v1-checked.json")),
    );
  },
);

test("a web page that is opened or pasted gives its map or lesson", FULL_ONLY, async ({ biotrip, app }) => {
  const shared = await app.download("Web page");
  await app.editor.evaluate(dispatchPaste, biotrip(["page", "-"], `${MARKUP}\n${SAMPLE_2}`).stdout);
  await expect.poll(app.text).toBe(`${MARKUP}\n${SAMPLE_2}`);
  await choose(app, "shared.html", shared);
  await expect.poll(app.text).toBe(SAMPLE_1);

  await choose(app, "plain.html", biotrip(["page"]).stdout);
  await expect(app.notice).toContainText(
    "“plain.html”: it is a copy of Bio Trip that holds no map or lesson",
  );
  expect(await app.text()).toBe(SAMPLE_1);

  await choose(
    app,
    "frozen.html",
    `<!doctype html>\n<head>${projectFile("tests/frozen/page-v1.txt")}</head>`,
  );
  await expect.poll(app.text).toBe(JSON.parse(projectFile("tests/frozen/document-v1-checked.json")).text);
  await choose(app, "lesson.html", biotrip(["page", LESSON]).stdout);
  await expect(app.panel).toContainText("Turning back");
});

test("bad input gives an error message and no page", FULL_ONLY, ({ biotrip }) => {
  for (const [words, input, cause] of [
    [["-"], "2 2 90 90\n1 2 10\n1 1 15 180", "line 2"],
    [["-"], '{"lesson": 9}', "format 9"],
    [[LESSON, "--left", "5"], "", "is a lesson"],
    [["--left", "5"], SAMPLE_1, "no FILE"],
    [["-", "--start", "1,1"], SAMPLE_1, "needs a real map"],
  ]) {
    const { status, stdout, stderr } = biotrip(["page", ...words], input);
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(cause)]);
  }
});

test(
  "open keeps the page and hands it to BROWSER, or says that there is none",
  FULL_ONLY,
  async ({ biotrip }, info) => {
    const alone = biotrip(["open", "-"], SAMPLE_2);
    const path = alone.stdout.trim();
    expect([alone.status, alone.stderr]).toEqual([0, expect.stringContaining("no browser")]);
    expect(path).toContain(info.outputPath("a home"));
    expect(readFileSync(path, "utf8") === biotrip(["page", "-"], SAMPLE_2).stdout).toBe(true);

    const [browser, asked] = [info.outputPath("browser"), info.outputPath("browser.asked")];
    writeFileSync(browser, '#!/bin/sh\necho "$1" > "$0.asked"\n', { mode: 0o755 });
    expect(biotrip(["open", "-"], SAMPLE_2, { BROWSER: browser }).stderr).toMatch(
      /^note: .*biotrip page.*\n$/,
    );
    await expect.poll(() => existsSync(asked) && readFileSync(asked, "utf8")).toContain("\n");
    expect(fileURLToPath(readFileSync(asked, "utf8").trim())).toBe(path);
  },
);

test("check ends with a command that shows its diagnosis", FULL_ONLY, async ({ biotrip, newTab }) => {
  const { stderr } = biotrip(["check", "--timeout", "100", "--", BIOTRIP, "--left", "180", "--right", "180"]);
  const [, file] = /\nbiotrip open '(.*)'\n$/.exec(stderr);
  const app = await newTab("", pathToFileURL(biotrip(["open", file]).stdout.trim()).href);
  await expect(app.panel).toContainText("on every map that “biotrip check” tried");
  await expect(app.button(/matches your program/)).toHaveText(/^Ignore the limits/);
  await expect(app.panel).toContainText("To fix it");
});
