// The spotlight: an overlay that a panel shows on the map in place of the trip, to point something out.
import type { Overlay } from "../../engine";
import { readOnly } from "../readOnly";
import { until } from "../until";
import { text } from "../work/work";

const own = { spotlight: until<Overlay | undefined>([text], undefined) };
export const { spotlight } = readOnly(own);

export function pointOut(overlay: Overlay): void {
  own.spotlight.value = overlay;
}

export function stopPointingOut(): void {
  own.spotlight.value = undefined;
}
