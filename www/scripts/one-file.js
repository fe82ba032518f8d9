// A Vite plugin that makes the page a single file. It puts the first screen, the compressed wasm module, the styles and
// the page's script into `index.html`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { fillPage } from "../src/fillPage.ts";
import { firstExample } from "./first-example.js";

const inPage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * Escapes the `<` of certain tags in inline code. `</script` and `<!--` would make the browser end the script in the
 * wrong place. Some hosts search for the html, head and body tags to insert a script of their own, and the code
 * contains those tags because it holds a copy of `index.html`.
 */
const hideTags = (code) => code.replace(/<(?=\/script|!--|\/?(?:html|head|body)[\s>])/gi, "\\x3C");

/** Escapes every non-ASCII character, because a browser decodes and parses an all-ASCII page much faster. */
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
    // The development server rebuilds the wasm module while it runs, so a layout computed at its start would go out of
    // date.
    define: { FIRST_LAYOUT: JSON.stringify(command === "build" ? (await firstExample()).layout : null) },
    build: { cssCodeSplit: false, chunkSizeWarningLimit: Infinity, assetsInlineLimit: Infinity },
  }),
  /** Adds the wasm module on the development server, which serves the script and the styles by itself. */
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
