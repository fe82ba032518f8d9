// Lists the browser engines. Each `start(path, screen, scratchFolder)` returns a browser with these methods:
// visit(address), run(script, ...values), move(point), down(), up(), escape() and close().
import { startChromium, startFirefox } from "./puppeteer.js";
import { startWebKit } from "./webkit.js";

/** `cargo xtask test` puts each program's path in the environment variable that `variable` names. */
export const ENGINES = [
  { name: "Chromium", variable: "CHROMIUM", start: startChromium },
  { name: "Firefox", variable: "FIREFOX", start: startFirefox },
  { name: "WebKit", variable: "WEBKIT_DRIVER", start: startWebKit },
];
