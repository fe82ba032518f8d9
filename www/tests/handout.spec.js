// Tests what a distributed copy of the page needs: its licences, and clear messages when it cannot start.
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

test("a browser without WebAssembly gets a message that says so", async ({ app }) => {
  await app.page.addInitScript(() => delete window.WebAssembly);
  await app.page.reload();
  await expect(app.notice).toContainText("does not support WebAssembly");
});

test("a browser too old to compile the module is told which are new enough", async ({ app }) => {
  await app.page.addInitScript(() => {
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError("unknown opcode"));
  });
  await app.page.reload();
  await expect(app.notice).toContainText("needs Safari 16.4");
});

test("if the module is damaged, the page says that it could not start", async ({ app, host, faults }) => {
  const damaged = projectFile("www/dist/index.html").replace(/(id="packed-wasm">.{1000}).{8}/, "$1AAAAAAAA");
  host.served["/damaged"] = ["text/html", damaged];
  await app.page.goto(new URL("/damaged", host.address).href);
  await expect(app.notice).toContainText("The solver could not start");
  faults.length = 0;
});
