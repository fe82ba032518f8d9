import { projectFile } from "./driver.js";
import { expect, test } from "./fixtures.js";

test("Help has the licence of every npm package and crate that is bundled", async ({ app }) => {
  await app.press("Help and shortcuts");
  await app.page.getByText("Licences of the code in this page").click();
  const licences = app.page.locator(".licences");
  const crates = /\[dependencies\]\n([\s\S]*?)\n\n/.exec(projectFile("Cargo.toml"))[1].match(/^[\w-]+/gm);
  const packages = Object.keys(JSON.parse(projectFile("www/package.json")).dependencies);
  const names = (await licences.locator("h4").allTextContents()).join(", ").split(/,? /);
  expect(names).toEqual(expect.arrayContaining([...crates, ...packages, "wasm-bindgen", "d3-ease"]));
  expect(names).not.toContain("clap");
  for (const words of ["Permission is hereby granted", "Permission to use, copy", "Redistribution and use"])
    await expect(licences).toContainText(words);
});

for (const [lacking, other] of [
  ["DecompressionStream", "WebAssembly"],
  ["WebAssembly", "DecompressionStream"],
]) {
  test(`a browser without ${lacking} is told just that`, async ({ app }) => {
    await app.page.addInitScript((name) => delete window[name], lacking);
    await app.page.reload();
    await expect(app.notice).toContainText(`lacks ${lacking}`);
    await expect(app.notice).not.toContainText(other);
  });
}
