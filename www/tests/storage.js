// Helpers that inspect the page's storage, fill it up, and delay saving.

/** Returns the key of every record in IndexedDB, with the start of the record's text. */
export const records = (app) =>
  app.page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const opening = indexedDB.open("biotrip");
    opening.onupgradeneeded = () => opening.result.createObjectStore("parts");
    const database = await result(opening);
    const store = database.transaction("parts").objectStore("parts");
    const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
    database.close();
    return keys.map((key, index) => [key, values[index].text?.slice(0, 80) ?? ""]);
  });

/** Returns one string with everything in localStorage and the start of each text in IndexedDB. */
export const stored = async (app) =>
  [await app.page.evaluate(() => Object.values(localStorage)), await records(app)].join();
export const countRecords = async (app) => (await records(app)).length;

export const fillLocalStorage = (app) =>
  app.page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; count++) {
      try {
        localStorage.setItem(`filler${count}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });

/** Returns whether the page would ask for confirmation before it closes. */
export const wouldAsk = (app) =>
  app.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

export async function stopClock(app) {
  await app.page.clock.install();
  await app.page.clock.pauseAt(Date.now() + 60_000);
}

export async function reload(app) {
  await app.page.reload();
  await app.answer.waitFor();
}

/** Returns the start of the text of every entry that Open lists. */
export async function keptTexts(app) {
  const small = await app.page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("biotrip.work."))
      .map(([, entry]) => JSON.parse(JSON.parse(entry).document).text.slice(0, 80)),
  );
  return [...small, ...(await records(app)).flatMap(([, text]) => text || [])];
}
