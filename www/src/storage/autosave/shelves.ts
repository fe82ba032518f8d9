// The three stores ("shelves") for saved maps: `sessionStorage`, `localStorage` and IndexedDB. An entry is written to
// one shelf in one operation, so it is never half written. An entry's map never changes, because an edit makes a new
// entry. Nothing here needs the wasm module.
import { createStore, delMany, getMany, keys, promisifyRequest, type UseStore } from "idb-keyval";
import type { MapContent } from "../../state/workspace/snapshot";
import type { StoredView } from "../../state/workspace/viewState";
import { localStore, requireIndexedDb, sessionStore } from "../browserStorage";

/** A map together with its view. */
export type Work = MapContent & StoredView;

/**
 * One item in the list under Open. `saved` is the time of the map's last edit. `about` is a description that tells
 * entries with the same title apart.
 */
export type Entry = { shelf: Shelf; key: string; saved: number; title: string; about?: string };

/**
 * One version of a map. `isKept` says whether it has been written. After that, the `earlier` entries that it replaces
 * are removed.
 */
export type Version = { work: Work; entry: Entry; earlier: Entry[]; isKept: boolean };

/** A store of entries. Each function throws, or rejects, if the browser's storage is blocked or full. */
export type Shelf = {
  list: () => Entry[] | Promise<Entry[]>;
  /** Returns either the text of a saved document, or a promise of the map and its view. */
  read: (key: string) => string | Promise<Work>;
  /** Writes a version. Returns a promise only if the write is asynchronous. */
  write: (version: Version, document: () => string) => Promise<void> | undefined;
  remove: (key: string) => Promise<void>;
};

export const KEY_PREFIX = "biotrip.work.";
const partsStore = createStore("biotrip", "parts");
export const database: UseStore = (mode, use) => {
  requireIndexedDb();
  return partsStore(mode, use);
};

const isEntryKey = (key: string): boolean => key.startsWith(KEY_PREFIX);

function parsed(stored: string | null): Omit<Entry, "shelf" | "key"> & { document: string } {
  try {
    const { saved, title, about, document } = JSON.parse(stored ?? "");
    if (typeof saved === "number" && typeof title === "string" && typeof document === "string")
      return { saved, title, about: String(about ?? ""), document };
  } catch {
    // Fall through and list the entry as damaged, so that the user can see it and delete it.
  }
  return { saved: 0, title: "A damaged map", document: "" };
}

function webShelf(storage: () => Storage) {
  const shelf = {
    list: (): Entry[] =>
      Object.keys(storage())
        .filter(isEntryKey)
        .map((key) => ({ ...parsed(storage().getItem(key)), shelf, key })),
    read: (key: string): string => parsed(storage().getItem(key)).document,
    write(
      { entry: { key, saved, title, about } }: Pick<Version, "entry">,
      document: () => string,
    ): undefined {
      storage().setItem(key, JSON.stringify({ saved, title, about, document: document() }));
    },
    remove: async (key: string): Promise<void> => storage().removeItem(key),
  };
  return shelf;
}

/** The shelf for unchanged examples, which only need to survive a reload of this tab. */
export const tabShelf = webShelf(sessionStore);
/** The shelf for small maps. It writes synchronously, so it works even while the page is closing. */
export const smallShelf = webShelf(localStore);

/**
 * The small record of an IndexedDB entry, stored separately from the map itself (the "body"). Listing the entries reads
 * only heads, and a change of view writes only the head.
 */
type Head = Omit<Entry, "shelf" | "key"> & Pick<Work, "view" | "step">;
const bodyKey = (key: string): string => `body of ${key}`;

export const largeShelf: Shelf = {
  async list() {
    const listed = (await keys<string>(database)).filter(isEntryKey);
    const heads = await getMany<Head | undefined>(listed, database);
    return listed.flatMap((key, index) => (heads[index] ? { ...heads[index], shelf: largeShelf, key } : []));
  },
  async read(key) {
    const [head, body] = (await getMany([key, bodyKey(key)], database)) as [Head?, MapContent?];
    if (!head || !body) throw new Error("it is no longer there");
    return { ...body, view: head.view, step: head.step };
  },
  write: ({ entry: { key, saved, title, about }, work: { view, step, ...body }, earlier, isKept }) =>
    database("readwrite", async (store) => {
      if (!isKept || !(await promisifyRequest(store.count(bodyKey(key))))) store.put(body, bodyKey(key));
      store.put({ saved, title, about, view, step } satisfies Head, key);
      // Delete the old entries in the same transaction, because the page may close before it learns that the write has
      // finished.
      for (const old of earlier.filter(({ shelf }) => shelf === largeShelf)) {
        store.delete(old.key);
        store.delete(bodyKey(old.key));
      }
      // Commit explicitly. Otherwise the write would be lost if the page closed now.
      store.transaction.commit();
      await promisifyRequest(store.transaction);
    }),
  remove: (key) => delMany([key, bodyKey(key)], database),
};
