// Helpers that generate OpenStreetMap files and open them in the page.
import { expect } from "./fixtures.js";

const escaped = (text) => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Returns the XML of a square grid in the ocean, `side` nodes wide. A private road crosses its first block. */
export function grid(side, nameOf = (number) => `Street ${number}`) {
  const steps = [...Array(side).keys()];
  const id = (row, column) => 1 + row * side + column;
  const node = (row, column) =>
    `<node id="${id(row, column)}" lat="${(40 + row / 1000).toFixed(3)}" lon="${(-40 + column / 1000).toFixed(3)}"/>`;
  const way = (number, nodes, more = "") =>
    `<way id="${number}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join("")}<tag k="highway" v="residential"/><tag k="name" v="${escaped(nameOf(number))}"/>${more}</way>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">',
    ...steps.flatMap((row) => steps.map((column) => node(row, column))),
    ...steps.map((row) =>
      way(
        1 + row,
        steps.map((column) => id(row, column)),
      ),
    ),
    ...steps.map((column) =>
      way(
        1 + side + column,
        steps.map((row) => id(row, column)),
      ),
    ),
    way(1 + 2 * side, [id(0, 0), id(1, 1)], '<tag k="access" v="private"/>'),
    "</osm>\n",
  ].join("\n");
}

export const importSummary = (app) => app.page.getByRole("region", { name: "What was imported" });

/** Chooses a file in the Open dialog. `file` is a path, or only a name if `content` is given. */
export async function choose(app, file, content) {
  await app.press("Open");
  const made = content && { name: file, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  await app.page.getByLabel("File to open").setInputFiles(made ?? file);
}

export async function importStreets(app, name, content) {
  await choose(app, name, content);
  await expect(app.editor).toContainText(`# ${name}`);
}

export const savedMap = async (app) => JSON.parse(await app.download(/^Saved map/));

export async function keptTitles(app) {
  await app.press("Open");
  const titles = await app.page.locator(".recent .item span").allTextContents();
  await app.press("Close");
  return titles;
}
