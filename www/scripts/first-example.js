// Works out the first example with the real module, so that an opening page need not.
import { readFileSync } from "node:fs";

const inPage = (path) => new URL(`../${path}`, import.meta.url);

/** Its pictures, for `src/firstScreen.ts`, and its layout, for `src/main.tsx`. */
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
