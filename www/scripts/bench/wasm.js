// Compares the speed of the search alone in WebAssembly with its native speed.
import { cargo, generated, host, median, report } from "./harness.js";

/** The number of wasm and native runs to compare. A shared machine's speed varies, so one pair would be unreliable. */
const PAIRS = 41;

export async function bareSearch({ page }, junctions) {
  await page.goto(new URL("/blank", host.address).href);
  const timeWasm = async (text) => {
    const module = await import("/biotrip.js");
    await module.default({ module_or_path: "/biotrip.wasm" });
    const [searcher, times] = [new module.Searcher(text), []];
    // The browser's clock is coarse, so short searches are timed in batches.
    const batch = text.length < 1e5 ? 200 : 1;
    for (const began = performance.now(); performance.now() - began < 1000; ) {
      const start = performance.now();
      for (let round = 0; round < batch; round++) searcher.minutes();
      times.push((performance.now() - start) / batch);
    }
    searcher.free();
    return times;
  };
  const [text, ratios] = [generated("reserve", junctions), []];
  while (ratios.length < PAIRS)
    ratios.push(
      median(await page.evaluate(timeWasm, text)) /
        Number(cargo("bench", "--package", "benchmarks", "--", String(junctions))),
    );
  report(`reserve ${junctions}: wasm search over native`, `${median(ratios).toFixed(3)}×`);
}
