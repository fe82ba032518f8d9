import type { Summary } from "./engine";

/** The first use of a locale is slow enough to delay the first picture, and a small number needs none. */
const grouped = (count: number): string => (count < 1000 ? String(count) : count.toLocaleString("en"));

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** The one place where it may wrap is after the comma. */
export const sizeOf = ({ junctions, roads }: Summary): string =>
  [counted(junctions, "junction"), counted(roads, "road")]
    .map((part) => part.replace(" ", "\u00A0"))
    .join(", ");
