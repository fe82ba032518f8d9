// Benchmarks the page on very large maps, up to the largest that it accepts.
import { readFileSync } from "node:fs";
import { generated, report } from "./harness.js";

/** Returns the peak resident memory of the tab's process, including its workers. */
async function peakMemory(browser) {
  if (process.platform !== "linux") return "measured on Linux only";
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]));
  return `${((Math.max(...peaks) * 1024) / 1e6).toFixed(0)} MB`;
}

export async function largeSize(app, browser, junctions) {
  const before = await peakMemory(browser);
  await app.selectAll();
  const { answer, picture, pause } = await app.editor.evaluate(
    async (editor, text) => {
      const start = performance.now();
      await timed(() => dispatchPaste(editor, text));
      const answered = performance.now();
      let [previous, longest] = [answered, 0];
      await until(() => {
        [previous, longest] = [performance.now(), Math.max(longest, performance.now() - previous)];
        return document.querySelector(".close-up");
      });
      return { answer: answered - start, picture: (await until(() => true)) - start, pause: longest };
    },
    generated("reserve", junctions),
  );
  report(
    `reserve ${junctions}: paste to answer, to picture`,
    `${answer.toFixed(0)} ms, ${picture.toFixed(0)} ms`,
  );
  report(`reserve ${junctions}: longest pause of the page between the two`, `${pause.toFixed(0)} ms`);
  await app.page.waitForTimeout(3000);
  report(
    `reserve ${junctions}: peak memory of the tab`,
    `${await peakMemory(browser)}, from ${before} with sample 1`,
  );
}
