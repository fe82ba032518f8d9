// Finds links in pasted text and in exported copies of the page, and repairs the damage that chat and mail programs do
// to them.

/** Returns the parameters after `#`. Unescapes `=` and `&`, and removes any sentence punctuation from the end. */
export function linkParameters(fragment: string): string {
  const restored = fragment.replace(/%3D/gi, "=").replace(/%26|&amp;/g, "&");
  const start = restored.startsWith("#") ? 1 : 0;
  let end = restored.length;
  while (end > start && ".,;:!?)]>\"'”’=".includes(restored.charAt(end - 1))) end--;
  return restored.slice(start, end);
}

/**
 * Returns the link that an exported page carries. Only the first match is the real element, because the page's script
 * contains the same markup later on.
 */
const carriedBy = (html: string): string | undefined =>
  /<script\s[^<>]*\bid=["']?carried\b[^<>]*>([^<]*)/i.exec(html)?.[1]?.trim();

/**
 * Returns the parameters of a pasted link, or of the link that an exported page carries. They are empty if that page
 * holds no map or lesson. Returns `undefined` for any other text, including a map that has a link in a comment.
 */
export function linkIn(pasted: string): string | undefined {
  const line = pasted.trim();
  const carried = line.startsWith("<") ? carriedBy(line) : undefined;
  if (carried !== undefined) return carried;
  if (/^[\d{]|[\r\n]/.test(line)) return undefined;
  const found = /(?:#|%23)((?:map|lesson|practice)(?:=|%3D)[^\s)>]*)/i.exec(line)?.[1];
  return found && linkParameters(found);
}
