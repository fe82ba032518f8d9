/** The site around a frame can block its downloads, and the page is not told when it does. */
export const downloadsMayBeBlocked = window.top !== window;

export function downloadFrom(name: string, address: string): void {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

export function download(name: string, content: BlobPart, type = "text/plain"): void {
  const address = URL.createObjectURL(new Blob([content], { type }));
  downloadFrom(name, address);
  // The browser reads the address after the click returns.
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
