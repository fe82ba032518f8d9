// Starts Chromium and Firefox with Puppeteer, because Playwright can control only its own build of Firefox.
import puppeteer from "puppeteer-core";
import { withScratchHome } from "../scratchHome.js";

async function start(options, { width, height }) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: { width, height } });
  const page = await browser.newPage();
  return {
    visit: (address) => page.goto(address),
    run: (script, ...values) => page.evaluate(script, ...values),
    move: ({ x, y }) => page.mouse.move(x, y),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    escape: () => page.keyboard.press("Escape"),
    close: () => browser.close(),
  };
}

export function startChromium(executablePath, screen, folder) {
  // The sandbox cannot start as root or in most containers. Playwright disables it too.
  const args = ["--no-sandbox", `--blink-settings=defaultFontSize=${16 * screen.textScale}`];
  return start({ executablePath, args, env: withScratchHome(folder) }, screen);
}

export function startFirefox(executablePath, screen, folder) {
  const extraPrefsFirefox = {
    // Puppeteer turns this off. As in a user's Firefox, each file on disk must be an origin of its own.
    "security.fileuri.strict_origin_policy": true,
    // Set the system's text scale, and apply it to text only, as "Zoom Text Only" does.
    "ui.textScaleFactor": 100 * screen.textScale,
    "browser.display.os-zoom-behavior": 2,
  };
  return start(
    { browser: "firefox", executablePath, extraPrefsFirefox, env: withScratchHome(folder) },
    screen,
  );
}
