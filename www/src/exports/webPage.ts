// Exports the page as one HTML file that a teacher can hand out.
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

/**
 * Downloads a copy of the page. The copy opens at the start of the current lesson, or on the map if there is no lesson.
 */
export function downloadWebPage(): void {
  const page = pageCopy(bookmark(0) ?? `map=${packedDocument()}`);
  const words = (title() ?? "").slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = ["biotrip", ...words].join("-").toLowerCase();
  download(`${name}.html`, page, "text/html");
}
