// Tests the function that finds the changes between two texts. These tests need no browser.
import { expect, test } from "@playwright/test";
import { differences } from "../src/controls/differences.ts";

const lines = Array.from({ length: 3000 }, (_, line) => `3 ${line} 12 90 ${line + 1} 7 180`);
const OLD = lines.join("\n");
const applied = (changes) =>
  changes.reduceRight((text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to), OLD);

test("lines that are far apart are replaced one by one", () => {
  const wanted = lines.with(1, "1 5 5 5").with(1500, `${lines[1500]} 4`).with(2999, "").join("\n");
  const changes = differences(OLD, wanted);
  expect(applied(changes)).toBe(wanted);
  expect(changes.map(({ from, to }) => to - from < 30)).toEqual([true, true, true]);
});

test("the changes turn the old text into any new text", () => {
  const shifted = lines.toSpliced(5, 1).with(2900, "x");
  for (const wanted of ["", OLD, OLD + OLD, `\n${OLD}\n`, shifted.join("\n"), lines.toReversed().join("\n")])
    expect(applied(differences(OLD, wanted))).toBe(wanted);
});
