// A copy of this page, made from its own parts. It holds nothing that the host has added, and it needs no engine.
import template from "../../index.html?raw";
import { fillPage } from "../fillPage";

function partOfThisPage(id: string): string {
  const content = document.getElementById(id)?.textContent;
  if (!content) throw new Error("this is not the built page, so it cannot copy itself");
  return content;
}

/** `toCarry` is the parameters of the link that the copy opens on. They may come from the address, so they are escaped. */
export const pageCopy = (toCarry: string): string =>
  fillPage(template, (id) => (id === "carried" ? toCarry.replaceAll("<", "%3C") : partOfThisPage(id)));
