// Saves files through the browser's downloads.

/** Whether the page is inside a frame. The surrounding site can then block downloads without telling the page. */
export const downloadsMayBeBlocked = window.top !== window;

/** How long a file's URL stays valid, which must be long enough for the download to start. */
const URL_LIFETIME_MS = 60_000;

export function downloadFrom(name: string, address: string): void {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

export function download(name: string, content: BlobPart, type = "text/plain"): void {
  const address = URL.createObjectURL(new Blob([content], { type }));
  downloadFrom(name, address);
  // The browser reads the URL some time after the click returns, so it cannot be revoked immediately.
  setTimeout(() => URL.revokeObjectURL(address), URL_LIFETIME_MS);
}
