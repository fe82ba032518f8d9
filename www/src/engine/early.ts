// A script of its own, ahead of the page's, so that the module is unpacked while the browser reads the rest.
import Unpacker from "./unpacker?worker&inline";

declare global {
  var wasmBytes: Promise<ArrayBuffer>;
}

globalThis.wasmBytes = new Promise((resolve, reject) => {
  const worker = new Unpacker();
  worker.onmessage = ({ data }: MessageEvent<ArrayBuffer>): void => resolve(data);
  worker.onerror = (event): void => {
    event.preventDefault();
    reject(new Error(event.message ?? "The browser would not start a worker."));
  };
  worker.postMessage(document.getElementById("packed-wasm")?.textContent);
});
