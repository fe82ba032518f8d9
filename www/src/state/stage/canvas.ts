// The map's canvas: its size, and facts about the picture that was last painted on it.
import { computed, signal } from "@preact/signals";
import type { PictureInfo } from "../../engine";
import { magnification } from "../frame/appearance";
import { readOnly } from "../readOnly";

/** The shortest side, in pixels, of a canvas that has room for a close-up. */
const MIN_SIDE = 480;
/** A canvas this wide has room beside the map, so it needs only `MIN_SIDE_IF_WIDE` of height. */
const WIDE_CANVAS = 780;
const MIN_SIDE_IF_WIDE = 360;

const own = {
  /** The canvas's size in CSS pixels. */
  size: signal({ width: 0, height: 0 }),
  pictureInfo: signal<PictureInfo | undefined>(),
};
export const { size, pictureInfo } = readOnly(own);

/** Whether a close-up fits on the map without hiding most of it. */
export const roomy = computed(() => {
  const [width, height] = [size.value.width / magnification.value, size.value.height / magnification.value];
  return Math.min(width, height) >= (width >= WIDE_CANVAS ? MIN_SIDE_IF_WIDE : MIN_SIDE);
});

export function noteResized(width: number, height: number): void {
  own.size.value = { width, height };
}

export function notePainted(info: PictureInfo | undefined): void {
  own.pictureInfo.value = info;
}
