// Runs the browser benchmarks. Give the name of a section as the argument to run only that section.
import { gzipSync } from "node:zlib";
import { projectFile } from "../../tests/driver.js";
import { city, cityPauses } from "./city.js";
import { contestSize } from "./contest.js";
import { host, report, withApp } from "./harness.js";
import { largeSize } from "./large.js";
import { opening } from "./opening.js";
import { bareSearch } from "./wasm.js";

const SECTIONS = {
  async contest() {
    for (const kind of ["reserve", "random"]) await withApp((app) => contestSize(app, kind));
  },
  async large() {
    for (const junctions of [10_000, 100_000])
      await withApp((app, browser) => largeSize(app, browser, junctions));
  },
  city,
  pauses: cityPauses,
  async wasm() {
    for (const junctions of [1000, 100_000]) await withApp((app) => bareSearch(app, junctions));
  },
  async opening() {
    await withApp(async (_, browser) => {
      const times = (await opening(browser, host.address)).map((time) => `${time.toFixed(0)} ms`);
      report("opening, with the CPU slowed 4×: first picture, first edit answered", times.join(", "));
    });
    report(
      "the page, gzipped",
      `${(gzipSync(projectFile("www/dist/index.html")).length / 1000).toFixed(0)} kB`,
    );
  },
};

report("measure", "figure |\n| --- | ---");
for (const [name, section] of Object.entries(SECTIONS))
  if (name === (process.argv[2] ?? name)) await section();
host.close();
