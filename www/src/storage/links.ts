// Links as they come back from chat, mail and documents.

/** The parameters after `#`, with escaped signs restored and without the punctuation of a sentence round them. */
export function linkParameters(fragment: string): string {
  const restored = fragment.replace(/%3D/gi, "=").replace(/%26|&amp;/g, "&");
  const start = restored.startsWith("#") ? 1 : 0;
  let end = restored.length;
  while (end > start && ".,;:!?)]>\"'”’=".includes(restored.charAt(end - 1))) end--;
  return restored.slice(start, end);
}

/** The parameters of the link in a pasted line. A map with a link in its comment is still a map. */
export function linkIn(pasted: string): string | undefined {
  const line = pasted.trim();
  if (/^[\d{]|[\r\n]/.test(line)) return undefined;
  const found = /(?:#|%23)((?:map|lesson|practice)(?:=|%3D)[^\s)>]*)/i.exec(line)?.[1];
  return found && linkParameters(found);
}
