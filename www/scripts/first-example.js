// Draws the first example with the real module, for `src/firstScreen.ts`.
import { readFileSync } from "node:fs";

const inPage = (path) => new URL(`../${path}`, import.meta.url);

export async function firstPictures() {
  const { initSync, StudioHandle } = await import(inPage("wasm/biotrip.js").href);
  initSync({ module: readFileSync(inPage("wasm/biotrip_bg.wasm")) });
  const studio = new StudioHandle();
  studio.open(readFileSync(inPage("examples/01-sample-1.in"), "utf8"));
  const request = { view: "map", sheets: 0, aim: { kind: "fit" }, overlay: { kind: "trip", step: 0 } };
  const pictures = (width, height) =>
    [false, true].map((dark) => studio.svg({ ...request, width, height, dark }));
  return { narrow: pictures(390, 400), wide: pictures(780, 560) };
}
