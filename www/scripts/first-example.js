// Draws and lays out the first example at build time, so that the page does not have to when it opens.
import { readFileSync } from "node:fs";

const inPage = (path) => new URL(`../${path}`, import.meta.url);

/** Returns the first example's pictures, for `src/firstScreen.ts`, and its layout, for `src/main.tsx`. */
export async function firstExample() {
  const { find_positions, initSync, PageModelHandle } = await import(inPage("wasm/biotrip.js").href);
  initSync({ module: readFileSync(inPage("wasm/biotrip_bg.wasm")) });
  const [model, text] = [new PageModelHandle(), readFileSync(inPage("examples/01-sample-1.in"), "utf8")];
  model.open(text);
  const request = { view: "map", layers: 0, aim: { kind: "fit" }, overlay: { kind: "trip", step: 0 } };
  const draw = (width, height) => [false, true].map((dark) => model.svg({ ...request, width, height, dark }));
  return {
    pictures: { narrow: draw(390, 400), wide: draw(780, 560) },
    layout: { text, positions: [...find_positions(text, () => undefined)] },
  };
}
