import type { Summary } from "./engine";

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const sizeOf = ({ junctions, roads }: Summary): string =>
  `${counted(junctions, "junction")}, ${counted(roads, "road")}`;
