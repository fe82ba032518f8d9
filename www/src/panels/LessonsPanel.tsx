// The Lessons panel: the current lesson page, or the list of lessons if none is open.
import type { JSX } from "preact";
import { course } from "../state/activity/lesson";
import { Contents } from "./lessons/Contents";
import { Page } from "./lessons/Page";

export function LessonsPanel(): JSX.Element {
  return course.value ? <Page course={course.value} /> : <Contents />;
}
