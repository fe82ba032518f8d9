// Tests the Share dialog: pictures, animations and links.
import { randomBytes } from "node:crypto";
import { DISK_ADDRESS, projectFile, projectPath } from "./driver.js";
import { expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";

const ANSWER = "7 minutes to the bird box and back";
const GIF = /^Animated GIF/;
/** Returns random text, which compresses poorly. */
const noise = (length) => randomBytes(length / 2).toString("hex");

/** Decodes a GIF in the browser. Returns the number of frames, and a summary of the first, middle and last. */
const decoded = (app, file) =>
  app.page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const frames = decoder.tracks.selectedTrack.frameCount;
    const shots = [];
    for (const frameIndex of [0, frames >> 1, frames - 1]) {
      const { image } = await decoder.decode({ frameIndex });
      const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d");
      context.drawImage(image, 0, 0);
      const pixels = context.getImageData(0, 0, image.displayWidth, image.displayHeight).data;
      const red = [];
      for (let at = 0; at < pixels.length; at += 4)
        if (Math.hypot(pixels[at] - 0xd6, pixels[at + 1] - 0x38, pixels[at + 2] - 0x2c) < 12)
          red.push(at / 4);
      shots.push({
        tractorX: red.reduce((sum, at) => sum + (at % image.displayWidth), 0) / red.length,
        sum: pixels.reduce((sum, value) => sum + value, 0),
      });
      image.close();
    }
    return { frames, shots };
  }, file.toString("base64"));

test("a PNG and an SVG have the answer and a legend, whatever is selected", async ({ app }) => {
  const plain = [await app.download(/^PNG/), await app.download(/^SVG/)];
  for (const words of [ANSWER, "way out", "way back"]) expect(String(plain[1])).toContain(`>${words}<`);
  expect(plain[0].readUInt32BE(20)).toBeGreaterThan(2 * ((await app.canvas.boundingBox()).height + 60));
  const before = await app.picture();
  await app.clickJunction(3);
  expect(await app.picture()).not.toBe(before);
  expect(String(await app.download(/^SVG/))).toBe(String(plain[1]));
  expect((await app.download(/^PNG/)).equals(plain[0])).toBe(true);
});

test("two methods side by side are exported together", async ({ app }) => {
  await app.tab("Compare");
  await app.page.getByRole("list", { name: "Wrong here" }).getByRole("button").first().click();
  expect(String(await app.download(/^SVG/))).toMatch(/>✕ .*>✓ The right method</s);
  const { width } = await app.canvas.boundingBox();
  expect((await app.download(/^PNG/)).readUInt32BE(16)).toBeGreaterThan(3.9 * width);
});

test("where the animated SVG is not played, its tractor stands at the biostation", async ({
  app,
  host,
  context,
}) => {
  const still = String(await app.download(/^Animated SVG/)).replace(/<animate[^>]*>/g, "");
  host.served["/still.svg"] = ["image/svg+xml", still];
  host.served["/favicon.ico"] = ["image/x-icon", ""];
  const slide = await context.newPage();
  await slide.goto(new URL("/still.svg", host.address).href);
  const tractor = await slide.locator("g g:last-of-type").boundingBox();
  const one = await slide.getByText("1", { exact: true }).first().boundingBox();
  const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
  for (const axis of [0, 1]) expect(Math.abs(middle(tractor)[axis] - middle(one)[axis])).toBeLessThan(12);
  await app.press("Share");
  await expect(app.button(/^Animated SVG/)).not.toContainText("slides");
});

test("a GIF plays the trip, or the search on the state graph", async ({ app }) => {
  test.slow();
  const trip = await decoded(app, await app.download(GIF));
  const [start, away, home] = trip.shots.map(({ tractorX }) => tractorX);
  expect(trip.frames).toBeGreaterThan(50);
  expect(Math.abs(away - start)).toBeGreaterThan(50);
  expect(Math.abs(home - start)).toBeLessThan(30);

  await app.tab("Search");
  await app.press("State graph");
  await expect
    .poll(async () => (await app.words()).map(({ text }) => text))
    .toContain("Layer 1: before the bird box");
  const search = await decoded(app, await app.download(GIF));
  expect(search.frames).toBe(1 + Number(await app.page.getByRole("slider").first().getAttribute("max")));
  expect(new Set(search.shots.map(({ sum }) => sum)).size).toBe(3);
});

test("a GIF shows its progress and can be cancelled, and needs something to play", async ({ app }) => {
  const downloads = [];
  app.page.on("download", (file) => downloads.push(file));
  const bar = app.page.getByRole("progressbar");
  await app.example("Flower");
  // Wait for the worker that computes the sliders' ticks, so that it is not mistaken for the GIF encoder.
  await expect(app.page.locator(".slider .change")).not.toHaveCount(0);
  await app.press("Share");
  for (const stop of [/^Cancel/, "Close"]) {
    const [encoder] = await Promise.all([app.page.waitForEvent("worker"), app.press(GIF)]);
    await expect.poll(() => bar.evaluate((element) => element.value)).toBeGreaterThan(0);
    await app.press(stop);
    await expect(bar).toHaveCount(0);
    await expect.poll(() => app.page.workers().includes(encoder)).toBe(false);
  }
  expect(downloads).toEqual([]);
  await app.paste(SAMPLE_2);
  await app.press("Share");
  await expect(app.button(GIF)).toBeDisabled();
});

test("Share warns of invalid text, and offers no trip where there is none", async ({ app }) => {
  const dialog = app.page.getByRole("dialog");
  await app.editor.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("5 5 5");
  await app.press("Share");
  await expect(dialog).toContainText("will show the last valid map");
  for (const name of [/^Contest text/, /^Animated SVG/, GIF]) await expect(app.button(name)).toBeDisabled();
  await app.press("Close");
  expect(String(await app.download(/^SVG/))).toContain(ANSWER);
  expect(JSON.parse(await app.download(/^Saved map/)).text).toContain("5 5 5");

  await app.paste(SAMPLE_2);
  await app.press("Share");
  await expect(dialog).not.toContainText("last valid map");
  await expect(app.button("Animated SVG there is no trip")).toBeDisabled();
  await expect(app.button(/^SVG/)).toBeEnabled();
});

/** Opens the page as if it were on a web site. The request never leaves the browser. */
async function publish(app) {
  const address = "https://course.example/biotrip/";
  await app.page.route(address, (route) => route.fulfill({ path: projectPath("www/dist/index.html") }));
  await app.open(address);
}

test("on this computer, Share lists the web page first and collapses the link", async ({ app }) => {
  const [dialog, link] = [app.page.getByRole("dialog"), app.page.getByRole("textbox", { name: "Link" })];
  for (const address of [app.page.url(), DISK_ADDRESS]) {
    await app.open(address);
    await app.press("Share");
    await expect(dialog.getByRole("button").nth(1)).toHaveText("Web page");
    await expect(link).toBeHidden();
    await expect(dialog).not.toContainText("short enough");
  }
});

test("on a web site, Share says where a link of each length will work", async ({ app }) => {
  await publish(app);
  const [dialog, field] = [app.page.getByRole("dialog"), app.page.getByRole("textbox", { name: "Link" })];
  for (const [length, words, links] of [
    [10, "short enough for chat", 1],
    [4000, "cut links at about 2,000", 1],
    [1_700_000, "Firefox allows at most 1,048,576", 0],
  ]) {
    await app.paste(`# ${noise(length)}\n${SAMPLE_1}`);
    await app.press("Share");
    await expect(dialog).toContainText(words);
    await expect(field).toHaveCount(links);
    if (links)
      await expect(dialog).toContainText(
        `${(await field.inputValue()).length.toLocaleString("en")} characters`,
      );
    await app.press("Close");
  }
});

test("Share warns of a long lesson link, and its pictures do not reveal a hidden answer", async ({ app }) => {
  await publish(app);
  const lesson = JSON.parse(projectFile("tests/frozen/lesson-v2.json"));
  lesson.chapters[0].pages[0].text = noise(8000).replace(/\d/g, (digit) => "ghijklmno "[digit]);
  await app.press("Open");
  const buffer = Buffer.from(JSON.stringify(lesson));
  await app.page
    .getByLabel("File to open")
    .setInputFiles({ name: "long.json", mimeType: "application/json", buffer });
  await expect(app.answer).toContainText("hidden");
  expect(String(await app.download(/^SVG/))).not.toMatch(/impossible/i);
  await app.press("Share");
  await expect(app.page.getByRole("dialog")).toContainText(
    "at about 2,000 characters. For those, send the web page",
  );
  await expect(app.button("Animated SVG the answer is hidden")).toBeDisabled();
});
