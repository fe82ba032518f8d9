import type { Summary } from "./engine";

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** The one place where it may wrap is after the comma. */
export const sizeOf = ({ junctions, roads }: Summary): string =>
  [counted(junctions, "junction"), counted(roads, "road")]
    .map((part) => part.replace(" ", "\u00A0"))
    .join(", ");
