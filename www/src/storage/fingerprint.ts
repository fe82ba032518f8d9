/** Returns a 32-bit hash (sdbm) of a text. The hash is not cryptographic. */
export function fingerprint(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 65_599) + text.charCodeAt(at)) >>> 0;
  return hash;
}
