// A Vite plugin that provides `virtual:notices`: the licences of all npm packages and crates bundled into the page.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const read = (path) => readFileSync(path, "utf8").replace(/\r\n/g, "\n").trim();

const OWN_LICENCE = read(inProject("LICENSE"));
const mitLicence = (holder) => OWN_LICENCE.replace(/^Copyright .*$/m, () => `Copyright (c) ${holder}`);

/**
 * Returns the `/*!` comment at the top of an npm package's code, which credits other authors whose work it includes.
 */
function banner(folder) {
  const { main } = JSON.parse(read(join(folder, "package.json")));
  return /^\/\*!(.*?)\*\//s
    .exec(read(join(folder, main)))?.[1]
    .replace(/^ \* ?/gm, "")
    .trim();
}

/** Returns the text of a package's licence. If the package offers a choice that includes MIT, this returns MIT. */
function licenceText({ name, folder, licence, holder }) {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => entry.name)
    .sort();
  const mit = files.filter((file) => /mit/i.test(file) && !/\bAND\b/.test(licence));
  const texts = (mit.length > 0 ? mit : files).map((file) => read(join(folder, file)));
  if (texts.length > 0) return texts.join("\n\n");
  const credits = existsSync(join(folder, "package.json")) && banner(folder);
  if (/\bMIT\b/.test(licence))
    return [mitLicence(holder || `the ${name} authors`), credits].filter(Boolean).join("\n\n");
  throw new Error(`${name} is bundled, but has no licence file in ${folder}`);
}

function npmPackages() {
  const { packages } = JSON.parse(read(inProject("www/package-lock.json")));
  const bundled = Object.entries(packages).filter(
    ([path, { dev, devOptional }]) => path && !dev && !devOptional,
  );
  return bundled.map(([path, { version, license }]) => ({
    name: path.split("node_modules/").at(-1),
    version,
    licence: license,
    folder: inProject(`www/${path}`),
  }));
}

/**
 * Returns the crates linked into the wasm module. Macros and build dependencies run only at compile time, so they are
 * left out.
 */
function crates() {
  const command = "metadata --locked --format-version 1 --filter-platform wasm32-unknown-unknown".split(" ");
  const { packages, resolve } = JSON.parse(
    execFileSync("cargo", command, { cwd: inProject(""), maxBuffer: 2 ** 28 }),
  );
  const byId = (list, wanted) => list.find(({ id }) => id === wanted);
  const isMacro = (id) => byId(packages, id).targets.some(({ kind }) => kind.includes("proc-macro"));
  const linked = new Set([resolve.root]);
  for (const id of linked) {
    for (const { pkg, dep_kinds } of byId(resolve.nodes, id).deps)
      if (dep_kinds.some(({ kind }) => kind === null) && !isMacro(pkg)) linked.add(pkg);
  }
  return [...linked].map((id) => {
    const { name, version, license, manifest_path, authors } = byId(packages, id);
    return { name, version, licence: license, folder: dirname(manifest_path), holder: authors.join(", ") };
  });
}

/** Returns each distinct licence text once, with the names of the packages that use it. */
function collect() {
  const byText = new Map([[mitLicence("The Rust Project Contributors"), ["Rust's standard library"]]]);
  for (const bundled of [...crates(), ...npmPackages()]) {
    const text = licenceText(bundled);
    byText.set(text, [...(byText.get(text) ?? []), `${bundled.name} ${bundled.version}`]);
  }
  return [...byText].map(([text, names]) => ({ names: names.join(", "), text }));
}

export const notices = {
  name: "notices",
  resolveId: (id) => (id === "virtual:notices" ? "\0notices" : undefined),
  load: (id) => (id === "\0notices" ? `export default ${JSON.stringify(collect())}` : undefined),
};
