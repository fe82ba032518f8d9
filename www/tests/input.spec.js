// Tests pasting, opening and dropping maps.
import { readFileSync, writeFileSync } from "node:fs";
import { dispatchPaste, projectFile, projectPath } from "./driver.js";
import { expect, SAMPLE_1, SAMPLE_2, test } from "./fixtures.js";

async function choose(app, name, buffer) {
  await app.press("Open");
  await app.page.getByLabel("File to open").setInputFiles({ name, mimeType: "text/plain", buffer });
}

test("a paste from the problem's page is solved, with notes and a verdict", async ({ app }) => {
  await app.paste(`Sample Input 1\tSample Output 1\r\n${SAMPLE_1.replaceAll(" ", "\u00a0")}8`);
  await expect(app.answer).toHaveText(/^7 /);
  await expect(app.page.locator(".notes")).toContainText("The answer differs from the expected output, 8.");
  await expect(app.page.locator(".notes")).toContainText("Ignored the title");
  await expect(app.page.getByText("Valid input")).toBeVisible();
  await app.field("Left limit").fill("0");
  await expect(app.page.getByText("outside the contest's rules")).toBeVisible();
});

test("several samples are each offered", async ({ app }) => {
  await app.paste(`Sample Input 1\n${SAMPLE_1}7\nSample Input 2\n${SAMPLE_2}impossible`);
  await app.press(/^Map 2/);
  await expect(app.page.locator(".notes")).toContainText("agrees with the expected output, impossible");
  await app.press("Undo");
  await app.press(/^Map 1/);
  await expect(app.answer).toHaveText(/^7 /);
});

test("a whole map pasted into the text replaces it, and a fragment does not", async ({ app }) => {
  const pasteAtEnd = async (text) => {
    await app.editor.press("ControlOrMeta+End");
    await app.editor.evaluate(dispatchPaste, text);
  };
  await pasteAtEnd(SAMPLE_2);
  await expect.poll(app.text).toBe(SAMPLE_2);
  await expect(app.page.getByText("replaced the map")).toBeVisible();
  await app.press("Undo");
  expect(await app.text()).toBe(SAMPLE_1);
  await pasteAtEnd(SAMPLE_1);
  await expect.poll(app.text).toBe(SAMPLE_1);
  await pasteAtEnd("ban 1 3 2\n");
  await expect.poll(app.text).toBe(`${SAMPLE_1}ban 1 3 2\n`);
  await pasteAtEnd(SAMPLE_2 + SAMPLE_1);
  await expect(app.page.getByText("This text contains 2 maps")).toBeVisible();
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

test("a bad file is rejected with its name shown as plain text, and the map stays", async ({ app }) => {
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
  // Use a file on disk, because passing such a large buffer to the browser is slow.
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

const pasteOnPage = (app, text) => app.page.locator("body").evaluate(dispatchPaste, text);

test("a map or a link is pasted anywhere, even a link inside a sentence", async ({ app }) => {
  await app.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.page.evaluate((text) => navigator.clipboard.writeText(text), SAMPLE_2);
  await app.tab("Search");
  await app.page.keyboard.press("ControlOrMeta+v");
  await expect(app.answer).toHaveText(/^impossible/);
  await pasteOnPage(app, "no numbers here");
  await expect(app.notice).toContainText("is not a map");
  expect(await app.text()).toBe(SAMPLE_2);

  const fragment = projectFile("tests/frozen/link-v1.txt").trim();
  const { text } = JSON.parse(projectFile("tests/frozen/document-v1.json"));
  await pasteOnPage(app, `Try this (https://example.org/${fragment.replace("=", "%3D")}).`);
  await expect.poll(app.text).toBe(text);
  await app.paste(SAMPLE_1);
  await app.page.evaluate((hash) => location.assign(hash), `${fragment}%3D).`);
  await expect.poll(app.text).toBe(text);
});

test("files opened together are paired, and so are those in a zip", async ({ app }) => {
  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await app.press("Open");
  await app.page
    .getByLabel("File to open")
    .setInputFiles([file("b.ans", "impossible"), file("trip.py", "print(1)"), file("b.in", SAMPLE_2)]);
  await expect(app.page.locator(".notes")).toContainText("agrees with the expected output, impossible");
  await expect(app.notice).toContainText("Left out “trip.py”");
  await choose(app, "samples.zip", readFileSync(projectPath("tests/native/samples.zip")));
  await app.press(/^Map 2/);
  await expect(app.page.locator(".notes")).toContainText("agrees with the expected output, 25");
});

test("a verdict page's wrong output goes to Compare, which names only possible causes", async ({ app }) => {
  await app.paste(`Input\n${SAMPLE_2}Output\n25\nAnswer\nimpossible`);
  await expect(app.page.locator(".notes")).toContainText("Your program printed 25.");
  await app.press("See what may cause it");
  await expect(app.panel).toContainText("one map does not prove the cause");
  await expect(app.button(/possibly the cause/).first()).toContainText("25");
  await app.paste(SAMPLE_2);
  await expect(app.button(/possibly the cause/)).toHaveCount(0);
});

test("a map pasted into a small field opens, and a number or a route goes into the field", async ({
  app,
}) => {
  await app.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const pasteInto = async (field, text) => {
    await app.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await field.selectText();
    await field.press("ControlOrMeta+v");
  };
  const [limit, route] = [app.field("Left limit"), app.page.getByLabel("Check my route")];
  await pasteInto(limit, SAMPLE_2);
  await expect.poll(app.text).toBe(SAMPLE_2);
  await expect(limit).toHaveValue("90");
  await pasteInto(app.field("Go to junction"), SAMPLE_1.replaceAll("\n", " "));
  await expect(app.answer).toHaveText(/^7 /);
  await pasteInto(limit, "120\n");
  await expect.poll(app.text).toMatch(/^4 3 120 90 /);

  await app.press("Check my route");
  await pasteInto(route, "1 3 2 1 3 2 1");
  await expect(route).toHaveValue("1 3 2 1 3 2 1");
  await pasteInto(route, SAMPLE_2);
  await expect.poll(app.text).toBe(SAMPLE_2);

  const faulty = "2 2 90 90\n1 2 4.5 0";
  await pasteInto(limit, faulty);
  await expect.poll(app.text).toBe(faulty);
  await app.paste(SAMPLE_1);
  await pasteInto(limit, projectFile("tests/frozen/lesson-v1.json").replaceAll("\n", " "));
  await expect(app.panel).toContainText("Your prediction");
});
