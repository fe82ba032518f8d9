// Thumbnails of the entries under Open. A worker draws them one at a time, because a large map is slow to draw.
import { signal } from "@preact/signals";
import { isCrash } from "../../engine";
import { startJob } from "../../engine/jobs";
import { read } from "./entries";
import { parseStored } from "./reopening";
import type { Entry } from "./shelves";

/** The URLs of the thumbnails, by theme and entry key. The value is `null` if the entry is not a valid map. */
const drawn = signal<Record<string, string | null>>({});
const nameOf = ({ key }: Entry, dark: boolean): string => `${dark} ${key}`;

/** Returns the URL of an entry's thumbnail, `null` if it has none, or `undefined` if it has not been drawn yet. */
export const thumbnailOf = (entry: Entry, dark: boolean): string | null | undefined =>
  drawn.value[nameOf(entry, dark)];

async function draw(entry: Entry, dark: boolean, cancelled: AbortSignal): Promise<string | undefined> {
  try {
    const { text, positions } = parseStored(await read(entry));
    if (cancelled.aborted) return undefined;
    return await new Promise((resolve) => {
      const listeners = { finished: resolve, failed: () => resolve(undefined) };
      cancelled.onabort = startJob("thumbnail", listeners, { text, positions, dark });
    });
  } catch (error) {
    if (isCrash(error)) throw error;
    // The entry is damaged. The user is told why if they try to open it.
    return undefined;
  }
}

/** Draws the pictures that are missing. Returns a function that stops the drawing. */
export function drawThumbnails(entries: Entry[], dark: boolean): () => void {
  const drawing = new AbortController();
  const drawAll = async (): Promise<void> => {
    for (const entry of entries.filter((each) => thumbnailOf(each, dark) === undefined)) {
      const svg = await draw(entry, dark, drawing.signal);
      if (drawing.signal.aborted) return;
      const address = svg ? `data:image/svg+xml,${encodeURIComponent(svg)}` : null;
      drawn.value = { ...drawn.value, [nameOf(entry, dark)]: address };
    }
  };
  void drawAll();
  return () => drawing.abort();
}
