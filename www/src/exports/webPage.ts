// The page as a file to hand out.
import { course } from "../state/activity/lesson";
import { text } from "../state/work/work";
import { bookmark } from "../storage/bookmark";
import { packedDocument } from "../storage/documents";
import { titleOf } from "../storage/title";
import { download } from "./download";
import { pageCopy } from "./pageCopy";

function title(): string | undefined {
  if (!course.value) return titleOf(text.value);
  return course.value.kind === "lesson" ? course.value.lesson.title : `practice ${course.value.set}`;
}

/** It opens at the start of the lesson, if one is in progress, or else on the map. */
export function downloadWebPage(): void {
  const page = pageCopy(bookmark(0) ?? `map=${packedDocument()}`);
  const words = (title() ?? "").slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = ["biotrip", ...words].join("-").toLowerCase();
  download(`${name}.html`, page, "text/html");
}
