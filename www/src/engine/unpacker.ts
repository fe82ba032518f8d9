// A worker that turns the page's base64 of xz back into the wasm module's bytes.
import { XzReadableStream } from "xz-decompress";

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

async function unpack(text: string): Promise<void> {
  const packed = new ReadableStream({
    start(stream): void {
      stream.enqueue(fromBase64(text));
      stream.close();
    },
  });
  const bytes = await new Response(new XzReadableStream(packed)).arrayBuffer();
  postMessage(bytes, { transfer: [bytes] });
  close();
}

addEventListener("message", ({ data }: MessageEvent<string>) => unpack(data).catch(reportError));
