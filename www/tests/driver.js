// Operates the built page as a user does. The tests, the benchmark and the screenshot script share this file.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";

export const DISK_ADDRESS = new URL("../dist/index.html", import.meta.url).href;
export const projectPath = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const projectFile = (path) => readFileSync(projectPath(path), "utf8");
/** The path of the `biotrip` command. The default is where `cargo xtask test --full` installs the package. */
export const BIOTRIP = process.env.BIOTRIP ?? projectPath("target/package/installed/bin/biotrip");

/** Starts a local web server with the page under a sub-path. `files` maps other paths to [type, body, headers]. */
export async function serve(files = {}) {
  const served = { "/course/biotrip/": ["text/html", projectFile("www/dist/index.html")], ...files };
  const server = createServer((request, response) => {
    const [type, body, headers] = served[request.url] ?? ["text/plain"];
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { address: `http://127.0.0.1:${server.address().port}/course/biotrip/`, served, close };
}

/** Runs in the page. Pastes `text` into `element`. */
export function dispatchPaste(element, text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}

const IN_MENU = ["New", "Open", "Share", "Redo", "Dark theme", "Presentation mode", "Help and shortcuts"];

export class Driver {
  constructor(page) {
    this.page = page;
    this.answer = page.getByRole("status", { name: "Answer" });
    this.editor = page.getByRole("textbox", { name: "Map input" });
    this.canvas = page.locator(".map > canvas");
    this.caption = page.locator("#caption");
    this.panel = page.getByRole("tabpanel");
    this.notice = page.getByRole("alert");
  }

  async open(address = DISK_ADDRESS) {
    await this.page.goto(address);
    await this.answer.waitFor();
    await this.painted();
  }

  button = (name) => this.page.getByRole("button", { name, exact: typeof name === "string" });
  field = (name) => this.page.getByRole("spinbutton", { name });
  tab = (name) => this.page.getByRole("tab", { name }).click();
  text = async () => (await this.page.locator(".cm-line").allTextContents()).join("\n");

  painted = () =>
    this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  /** Opens the menu if there is one. Only small screens have a menu. */
  async openMenu() {
    if (await this.button("Menu").isVisible()) await this.button("Menu").click();
  }

  async press(name) {
    if (IN_MENU.includes(name) && !(await this.button(name).isVisible())) await this.openMenu();
    await this.button(name).click();
  }

  async example(name) {
    await this.openMenu();
    await this.page.getByLabel("Examples").selectOption(name);
  }

  async selectAll() {
    if (!(await this.editor.isVisible())) await this.press("Map input");
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
  }

  async paste(text) {
    await this.selectAll();
    await this.editor.evaluate(dispatchPaste, text);
    await this.editor.blur();
    await this.painted();
  }

  async generate(kind, junctions) {
    await this.press("New");
    await this.page.getByLabel("Kind").selectOption(kind);
    await this.field("Junctions").fill(String(junctions));
    await this.press("Generate");
  }

  async download(name) {
    await this.press("Share");
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    await this.press("Close");
    return readFileSync(await file.path());
  }

  /** Returns a link or the embed code from Share, where they are collapsed if the page is on this computer. */
  async shared(name) {
    await this.press("Share");
    await this.page.getByText("Link and embed code").click();
    const value = await this.page.getByRole("textbox", { name }).inputValue();
    await this.press("Close");
    return value;
  }

  async drag(from, to, { release = true } = {}) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    if (release) await this.page.mouse.up();
    await this.painted();
  }
}
