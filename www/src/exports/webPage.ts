// The page as a file to hand out, made from its own parts.
import template from "../../index.html?raw";
import { fillPage } from "../fillPage";
import { course } from "../state/activity/lesson";
import { text } from "../state/work/work";
import { bookmark } from "../storage/bookmark";
import { packedDocument } from "../storage/documents";
import { titleOf } from "../storage/title";
import { download } from "./download";

function partOfThisPage(id: string): string {
  const content = document.getElementById(id)?.textContent;
  if (!content) throw new Error("this is not the built page, so it cannot copy itself");
  return content;
}

function title(): string | undefined {
  if (!course.value) return titleOf(text.value);
  return course.value.kind === "lesson" ? course.value.lesson.title : `practice ${course.value.set}`;
}

/** It opens at the start of the lesson, if one is in progress, or else on the map. */
export function downloadWebPage(): void {
  const toCarry = bookmark(0) ?? `map=${packedDocument()}`;
  const page = fillPage(template, (id) => (id === "carried" ? toCarry : partOfThisPage(id)));
  const words = (title() ?? "").slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = ["biotrip", ...words].join("-").toLowerCase();
  download(`${name}.html`, page, "text/html");
}
