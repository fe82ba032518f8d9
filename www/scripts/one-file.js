// A Vite plugin: puts the first screen, the packed wasm module, the styles and the page's own script into
// `index.html`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { fillPage } from "../src/fillPage.ts";
import { firstExample } from "./first-example.js";

const inPage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * The first two would make the browser misjudge where an inline script ends. The others are the tags that a host searches
 * for when it adds a script of its own, and the program holds a copy of them in `index.html`.
 */
const hideTags = (code) => code.replace(/<(?=\/script|!--|\/?(?:html|head|body)[\s>])/gi, "\\x3C");

/** A browser decodes and parses a page much sooner if it is all ASCII. */
const asAscii = (text, escaped) =>
  text.trim().replace(/[\x80-\uffff]/g, (unit) => escaped(unit.charCodeAt(0).toString(16).padStart(4, "0")));

const inline = (code) => asAscii(hideTags(code), (hex) => `\\u${hex}`);

async function ownScript(path, define) {
  const { output } = await build({
    configFile: false,
    logLevel: "warn",
    define,
    build: {
      write: false,
      target: "es2022",
      rolldownOptions: { input: inPage(path), output: { format: "iife" } },
    },
  });
  return inline(output[0].code);
}

const packedWasm = () =>
  gzipSync(readFileSync(inPage("wasm/biotrip_bg.wasm")), { level: 9 }).toString("base64");

export const oneFile = {
  name: "one-file",
  config: async (_, { command }) => ({
    // The development server builds the module anew, so a layout from its start would go stale.
    define: { FIRST_LAYOUT: JSON.stringify(command === "build" ? (await firstExample()).layout : null) },
    build: { cssCodeSplit: false, chunkSizeWarningLimit: Infinity, assetsInlineLimit: Infinity },
  }),
  /** The development server serves the script and the styles itself. */
  transformIndexHtml: (html, { server }) =>
    fillPage(html, (id) => (server && id === "packed-wasm" ? packedWasm() : undefined)),
  generateBundle: {
    order: "post",
    async handler(_options, bundle) {
      const take = (extension) => {
        const name = Object.keys(bundle).find((each) => each.endsWith(extension));
        const file = bundle[name];
        const content = file.code ?? file.source;
        delete bundle[name];
        return content;
      };
      const FIRST_PICTURES = JSON.stringify((await firstExample()).pictures);
      const parts = {
        "packed-wasm": packedWasm(),
        "first-screen": await ownScript("src/firstScreen.ts", { FIRST_PICTURES }),
        styles: asAscii(take(".css"), (hex) => `\\00${hex}`),
        program: inline(take(".js")),
      };
      bundle["index.html"].source = fillPage(readFileSync(inPage("index.html"), "utf8"), (id) => parts[id]);
    },
  },
};
