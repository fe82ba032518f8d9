// Unpacks the wasm module, which is stored in the page as base64-encoded gzip.

/** Decodes base64. Only newer browsers have the fast `Uint8Array.fromBase64`. */
function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if ("fromBase64" in Uint8Array && typeof Uint8Array.fromBase64 === "function")
    return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function moduleBytes(): Promise<ArrayBuffer> {
  const packed = new Response(fromBase64(document.getElementById("packed-wasm")?.textContent ?? ""));
  return new Response(packed.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
