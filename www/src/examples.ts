// The maps in the Examples menu. Each contest text is named after its file, and the invented town comes last.
import { computed } from "@preact/signals";
import townFile from "../examples/town.osm?raw";
import { import_map } from "./engine";
import { openImported } from "./state/work/importing";
import { open, text as shownText } from "./state/work/work";
import type { MapContent } from "./state/workspace/snapshot";

type Example = { name: string; open: () => void; hasText: (text: string) => boolean };

/** The tolerance for comparing positions. A saved document rounds them by less than this. */
const SAME_POSITION = 1e-3;

const files = import.meta.glob<string>("../examples/*.in", { query: "?raw", import: "default", eager: true });

function textExample([path, own]: [string, string]): Example {
  const words = path.replace(/^.*\/\d+-|\.in$/g, "").replaceAll("-", " ");
  const name = words.charAt(0).toUpperCase() + words.slice(1);
  return { name, open: () => open(own), hasText: (text) => text === own };
}

const townName = `${/<!--\s*([^,.:\n]+)/.exec(townFile)?.[1]?.trim()} (invented town)`;
/** The invented town, imported on first use. It is small enough not to need a worker. */
const town = computed(() => import_map(new TextEncoder().encode(townFile), townName, () => undefined));

export const TOWN: Example = {
  name: townName,
  open: () => openImported(town.value),
  hasText: (text) => text.startsWith(`# ${townName}\n`) && text === town.value.text,
};

export const EXAMPLES: Example[] = [...Object.entries(files).map(textExample), TOWN];

export const showsFirstExample = computed(() => EXAMPLES[0]?.hasText(shownText.value) === true);

/** Returns whether a map is an unchanged example, which does not need to be saved as the user's own. */
export function isUnchangedExample({ text, positions }: MapContent): boolean {
  if (!positions) return EXAMPLES.some((example) => example.hasText(text));
  const isUnmoved = (value: number, at: number): boolean =>
    Math.abs(value - (town.value.positions[at] ?? Infinity)) < SAME_POSITION;
  return TOWN.hasText(text) && positions.every(isUnmoved);
}
