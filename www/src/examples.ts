// The maps of the Examples menu: contest text named after its file, and last the invented town.
import { computed } from "@preact/signals";
import townFile from "../examples/town.osm?raw";
import { import_map } from "./engine";
import { openImported } from "./state/work/importing";
import { open, text as shownText } from "./state/work/work";
import type { MapContent } from "./state/workspace/snapshot";

type Example = { name: string; open: () => void; hasText: (text: string) => boolean };

/** A saved document rounds its positions by less than this. */
const SAME_POSITION = 1e-3;

const files = import.meta.glob<string>("../examples/*.in", { query: "?raw", import: "default", eager: true });

function textExample([path, own]: [string, string]): Example {
  const words = path.replace(/^.*\/\d+-|\.in$/g, "").replaceAll("-", " ");
  const name = words.charAt(0).toUpperCase() + words.slice(1);
  return { name, open: () => open(own), hasText: (text) => text === own };
}

const townName = `${/<!--\s*([^,.:\n]+)/.exec(townFile)?.[1]?.trim()} (invented town)`;
/** Small enough to need no worker. It is read when it is first wanted. */
const town = computed(() => import_map(new TextEncoder().encode(townFile), townName, () => undefined));

export const TOWN: Example = {
  name: townName,
  open: () => openImported(town.value),
  hasText: (text) => text.startsWith(`# ${townName}\n`) && text === town.value.text,
};

export const EXAMPLES: Example[] = [...Object.entries(files).map(textExample), TOWN];

export const showsFirstExample = computed(() => EXAMPLES[0]?.hasText(shownText.value) === true);

/** What the page ships with is nobody's work until it is changed. */
export function isStock({ text, positions }: MapContent): boolean {
  if (!positions) return EXAMPLES.some((example) => example.hasText(text));
  const isUnmoved = (value: number, at: number): boolean =>
    Math.abs(value - (town.value.positions[at] ?? Infinity)) < SAME_POSITION;
  return TOWN.hasText(text) && positions.every(isUnmoved);
}
