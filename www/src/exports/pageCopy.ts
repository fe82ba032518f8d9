// Builds a copy of this page from its own scripts and styles. The copy omits anything that the hosting site has added.
// Building it does not need the wasm module.
import template from "../../index.html?raw";
import { fillPage } from "../fillPage";

function partOfThisPage(id: string): string {
  const content = document.getElementById(id)?.textContent;
  if (!content) throw new Error("this is not the built page, so it cannot copy itself");
  return content;
}

/**
 * Returns the HTML of a copy that opens on the link parameters `toCarry`. They may come from the address bar, so they
 * are escaped.
 */
export const pageCopy = (toCarry: string): string =>
  fillPage(template, (id) => (id === "carried" ? toCarry.replaceAll("<", "%3C") : partOfThisPage(id)));
