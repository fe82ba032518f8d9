import { writeFileSync } from "node:fs";
import { projectFile } from "./driver.js";
import { expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";

async function choose(app, name, buffer) {
  await app.press("Open");
  await app.page.getByLabel("File to open").setInputFiles({ name, mimeType: "text/plain", buffer });
}

test("a paste from the problem's page is solved, with notes and a verdict", async ({ app }) => {
  await app.paste(`Sample Input 1\tSample Output 1\r\n${SAMPLE_1.replaceAll(" ", "\u00a0")}8`);
  await expect(app.answer).toHaveText(/^7 /);
  await expect(app.page.locator(".notes")).toContainText("The answer differs from the expected output, 8.");
  await expect(app.page.locator(".notes")).toContainText("Set aside the title");
  await expect(app.page.getByText("Valid for the contest")).toBeVisible();
  await app.field("Left limit").fill("0");
  await expect(app.page.getByText("beyond the contest's bounds")).toBeVisible();
});

test("several samples are each offered", async ({ app }) => {
  await app.paste(`Sample Input 1\n${SAMPLE_1}7\nSample Input 2\n${SAMPLE_2}impossible`);
  await app.press(/^Map 2/);
  await expect(app.page.locator(".notes")).toContainText("agrees with the expected output, impossible");
  await app.press("Undo");
  await app.press(/^Map 1/);
  await expect(app.answer).toHaveText(/^7 /);
});

test("files are opened and dropped, in any encoding", async ({ app }) => {
  await choose(app, "two.txt", Buffer.from(`\ufeff${SAMPLE_2.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(app.answer).toHaveText(/^impossible/);
  const dataTransfer = await app.page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "one.in"));
    return transfer;
  }, SAMPLE_1);
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await expect.poll(app.text).toBe(SAMPLE_1);
});

test("a bad file is refused by name, as text, and the work stays", async ({ app }) => {
  const saved = projectFile("tests/frozen/document-v1.json");
  for (const [content, cause] of [
    ["\x89PNG\0\0\0\x01", "not text"],
    [saved.slice(0, 90), "damaged"],
    [saved.replace('"version":1', '"version":9'), "newer Bio Trip"],
  ]) {
    await choose(app, "<img src=x>.in", Buffer.from(content, "latin1"));
    await expect(app.notice).toContainText(new RegExp(`<img src=x>.in.*${cause}`));
    expect(await app.text()).toBe(SAMPLE_1);
  }
  // From disk: a buffer this large is slow to hand to the browser.
  const huge = test.info().outputPath("huge.in");
  writeFileSync(huge, Buffer.alloc(32_000_001, "1 1 1\n"));
  await app.press("Open");
  await app.page.getByLabel("File to open").setInputFiles(huge);
  await expect(app.notice).toContainText("32 MB");
  expect(await app.text()).toBe(SAMPLE_1);
});

test("a teacher's lesson file opens as a lesson", async ({ app }) => {
  await choose(app, "mine.json", Buffer.from(projectFile("tests/frozen/lesson-v1.json")));
  await expect(app.panel).toContainText("Your prediction");
});
