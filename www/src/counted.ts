// Formats counts for display.

import type { Summary } from "./engine";

/**
 * Formats a count with commas, such as "60,751". This avoids `toLocaleString`, whose first call takes longer than a
 * frame.
 */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Describes a map's size, such as "4 junctions, 5 roads". A line can break only after the comma. */
export const sizeOf = ({ junctions, roads }: Summary): string =>
  [counted(junctions, "junction"), counted(roads, "road")]
    .map((part) => part.replace(" ", "\u00A0"))
    .join(", ");
