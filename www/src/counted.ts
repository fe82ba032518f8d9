import type { Summary } from "./engine";

/** "60,751". The first use of a locale would take longer than a frame. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** The one place where it may wrap is after the comma. */
export const sizeOf = ({ junctions, roads }: Summary): string =>
  [counted(junctions, "junction"), counted(roads, "road")]
    .map((part) => part.replace(" ", "\u00A0"))
    .join(", ");
