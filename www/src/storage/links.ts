// Links as they come back from chat, mail and documents, and inside copies of the page.

/** The parameters after `#`, with escaped signs restored and without the punctuation of a sentence round them. */
export function linkParameters(fragment: string): string {
  const restored = fragment.replace(/%3D/gi, "=").replace(/%26|&amp;/g, "&");
  const start = restored.startsWith("#") ? 1 : 0;
  let end = restored.length;
  while (end > start && ".,;:!?)]>\"'”’=".includes(restored.charAt(end - 1))) end--;
  return restored.slice(start, end);
}

/** The first such element is the real one. The page's program holds a copy of it further down. */
const carriedBy = (html: string): string | undefined =>
  /<script\s[^<>]*\bid=["']?carried\b[^<>]*>([^<]*)/i.exec(html)?.[1]?.trim();

/**
 * The parameters of the link in a pasted line, or of the link that a copy of the page opens on. They are empty for a
 * copy that holds no map or lesson. A map with a link in its comment is still a map.
 */
export function linkIn(pasted: string): string | undefined {
  const line = pasted.trim();
  const carried = line.startsWith("<") ? carriedBy(line) : undefined;
  if (carried !== undefined) return carried;
  if (/^[\d{]|[\r\n]/.test(line)) return undefined;
  const found = /(?:#|%23)((?:map|lesson|practice)(?:=|%3D)[^\s)>]*)/i.exec(line)?.[1];
  return found && linkParameters(found);
}
