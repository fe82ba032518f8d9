// Tests the page on hosts that change or restrict it, and when the browser translates it.
import { pathToFileURL } from "node:url";
import { Driver, projectFile } from "./driver.js";
import { test as base, expect, SAMPLE_1, SAMPLE_2 } from "./fixtures.js";

const builtPage = () => projectFile("www/dist/index.html");
const policy = (value) => ({ "content-security-policy": value });

const test = base.extend({
  /** Serves a page and returns its address. */
  publish: async ({ host }, use) => {
    host.served["/favicon.ico"] = ["image/x-icon", ""];
    await use((html, headers) => {
      const path = `/page-${Object.keys(host.served).length}`;
      host.served[path] = ["text/html", html, headers];
      return new URL(path, host.address).href;
    });
  },
  /** Shows the page in a frame with the given permissions, and returns a driver for it. */
  framed: async ({ page, host, publish, faults: _ }, use) =>
    use(async (permissions) => {
      const frame = `<iframe src="${host.address}" sandbox="${permissions}" width="1400" height="860"></iframe>`;
      await page.goto(publish(frame));
      return new Driver(page.frames()[1]);
    }),
});

/** Removes the console errors that the host's restriction causes, so that only other errors fail the test. */
function ignoreFaults(faults, pattern) {
  faults.push(...faults.splice(0).filter((fault) => !pattern.test(fault)));
}

test("the page and its copies start on a host that adds scripts", async ({ publish, newTab }) => {
  const script = "<script>\nwindow.added = (window.added ?? 0) + 1;\n</script>";
  const withScripts = (html) => html.replace(/<\/?(head|body)>|<\/html>/gi, (tag) => script + tag);
  const app = await newTab("", publish(withScripts(builtPage())));
  expect(await app.page.evaluate("window.added")).toBe(5);
  await app.paste(SAMPLE_2);
  const copy = String(await app.download("Web page"));
  expect(copy.includes("window.added")).toBe(false);
  const second = await newTab("", publish(withScripts(copy)));
  await expect(second.answer).toContainText(/^impossible/);
});

test("forms work by click and by Enter, and check their fields, where forms are forbidden", async ({
  framed,
}) => {
  const app = await framed("allow-scripts");
  const input = app.page.getByRole("region", { name: "Contest text" });
  await app.generate("grid", 1);
  await expect(app.field("Junctions")).toBeFocused();
  await app.field("Junctions").fill("9");
  await app.press("Generate");
  await expect(input).toContainText("9 junctions");

  const [goTo, inspector] = [app.field("Go to junction"), app.page.getByLabel("Selected junction")];
  await goTo.fill("10");
  await goTo.press("Enter");
  await expect(goTo).toHaveValue("10");
  await expect(app.notice).not.toContainText("Cannot go");
  await goTo.fill("4");
  await goTo.press("Enter");
  await expect(inspector).toContainText("Junction 4");
});

test("in a frame, Share warns about downloads and offers the text to copy", async ({ framed, app }) => {
  const inFrame = await framed("allow-scripts allow-same-origin allow-forms");
  await inFrame.press("Share");
  await expect(inFrame.page.getByRole("dialog")).toContainText("may block downloads");
  const text = inFrame.page.getByRole("textbox", { name: "Text", exact: true });
  await expect(text).toHaveValue(SAMPLE_1);
  await inFrame.page.getByLabel("Text to copy").selectOption("Saved map");
  await expect(text).toHaveValue(/^\{/);
  expect(JSON.parse(await text.inputValue()).text).toBe(SAMPLE_1);

  await app.press("Share");
  await expect(app.page.getByRole("dialog")).not.toContainText("may block downloads");
});

test("where scripts are blocked, the page says what to do", async ({ framed, publish, page, faults }) => {
  const advice = /blocks scripts.*Download this file/s;
  const { page: frame } = await framed("allow-same-origin");
  await expect(frame.getByRole("main")).toHaveText(advice, { useInnerText: true });
  await page.goto(publish(builtPage(), policy("default-src 'self'")));
  await expect(page.getByRole("main")).toHaveText(advice, { useInnerText: true });
  ignoreFaults(faults, /sandboxed|Content Security Policy/);
});

test("where WebAssembly is blocked, the page blames the host and offers a copy that works", async ({
  app,
  publish,
  newTab,
}) => {
  await app.paste(SAMPLE_2);
  const { hash } = new URL(await app.shared("Link"));
  const blocked = policy("default-src 'self' 'unsafe-inline' data: blob:");
  await app.page.goto(publish(builtPage(), blocked) + hash);
  await expect(app.notice).toContainText("content security policy blocks WebAssembly");
  const [file] = await Promise.all([app.page.waitForEvent("download"), app.press("Download the page")]);
  const path = test.info().outputPath("copy.html");
  await file.saveAs(path);
  await expect((await newTab("", pathToFileURL(path).href)).answer).toContainText(/^impossible/);
});

test("the editor shows units in a browser that lacks alternative text in CSS", async ({
  publish,
  newTab,
}) => {
  const unknown = builtPage().replace(/(content:[^;{}]*?)\/ ?""/g, "$1 unknown()");
  for (const [html, content] of [
    [builtPage(), '"min" / ""'],
    [unknown, '"min"'],
  ]) {
    const app = await newTab("", publish(html));
    const number = app.page.locator(".as-minutes").first();
    expect(await number.evaluate((element) => getComputedStyle(element, "::after").content)).toBe(content);
  }
});

/**
 * Runs in the page, and translates what is not yet translated into capitals. Like real translators, it joins
 * neighbouring text nodes, and then either replaces them with a `font` element or rewrites the first in place.
 */
function translate(method) {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    const parent = node.parentElement;
    if (!parent?.translate || parent.closest("script, font") || !/[a-z]/.test(parent.textContent)) continue;
    let text = node.data;
    for (; node.nextSibling instanceof Text; node.nextSibling.remove()) text += node.nextSibling.data;
    const translation = text.toUpperCase();
    if (method === "rewrites") node.data = translation;
    else node.replaceWith(Object.assign(document.createElement("font"), { textContent: translation }));
  }
}

const setLimits = (degrees) => async (app) => {
  for (const side of ["Left limit", "Right limit"]) {
    await app.field(side).fill(String(degrees));
    await app.field(side).press("Enter");
  }
};

const TOUR = [
  setLimits(10),
  setLimits(90),
  (app) => app.page.getByLabel("Step forward").click(),
  (app) => app.tab(/search/i),
  (app) => app.page.getByLabel("Step forward").click(),
  (app) => app.page.getByLabel("Step forward").click(),
  (app) => app.tab(/compare/i),
  (app) => app.paste(SAMPLE_2),
  (app) => app.tab(/trip/i),
  (app) => app.page.getByLabel("Examples").selectOption({ index: 3 }),
  (app) => app.paste("2 2 90 90\n1 2 oops"),
  (app) => app.page.getByLabel("Undo").click(),
  (app) => app.tab(/lessons/i),
  (app) => app.page.locator(".panel .item").first().click(),
  (app) => app.page.keyboard.press("PageDown"),
];

for (const method of ["replaces", "rewrites"]) {
  test(`under a translator that ${method} text, the page says what an untranslated one says`, async ({
    newTab,
    browser,
    host,
  }) => {
    const translated = await newTab();
    const plain = new Driver(await browser.newPage());
    await plain.open(host.address);
    // Leave out notices, which disappear after a time, and the editor, which draws only its visible lines.
    const words = (app) => app.page.locator("header, .stage, .notes, [role=tabpanel]").allTextContents();
    const capitals = async (app) => (await words(app)).join("\n").toUpperCase();
    for (const [index, step] of TOUR.entries()) {
      await translated.page.evaluate(translate, method);
      expect(await translated.answer.textContent()).not.toMatch(/[a-z]/);
      for (const app of [plain, translated]) await step(app);
      const agree = async () =>
        expect(await capitals(translated), `step ${index}`).toBe(await capitals(plain));
      await expect(agree).toPass({ timeout: 10_000 });
    }
    await plain.page.close();
  });
}

test("a translation stays until its text changes, and the map input is not translated", async ({ app }) => {
  await app.paste(`# My own words\n${SAMPLE_1}`);
  await app.page.evaluate(translate, "replaces");
  await app.page.getByLabel("Step forward").click();
  await expect(app.caption).toContainText("At junction 3");
  await expect(app.panel).toContainText("THE BEST TRIP");
  expect(await app.text()).toBe(`# My own words\n${SAMPLE_1}`);
  await app.tab(/compare/i);
  await app.press("Test my program");
  await expect(app.panel.locator("code")).toHaveJSProperty("translate", false);
});
