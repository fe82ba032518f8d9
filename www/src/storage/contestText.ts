import { contest_text } from "../engine";
import { text } from "../state/work";

/** The map's numbers alone, for a program that reads integers. Throws while the text has an error. */
export const contestText = (): string => contest_text(text.value);
