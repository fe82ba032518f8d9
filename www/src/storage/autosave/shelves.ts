// The three places where work is kept. An entry lies wholly on one, and one write puts it there, so it is whole or
// absent. Its work never changes: an edit makes a new entry. Nothing here needs the engine.
import { createStore, delMany, getMany, keys, promisifyRequest, type UseStore } from "idb-keyval";
import type { MapContent } from "../../state/workspace/snapshot";
import type { StoredView } from "../../state/workspace/viewState";
import { localStore, requireIndexedDb, sessionStore } from "../browserStorage";

export type Work = MapContent & StoredView;

/** `saved` is the time of the work's last edit. `about` tells it from others of the same title. */
export type Entry = { shelf: Shelf; key: string; saved: number; title: string; about?: string };

/** The work since an edit. Its `earlier` entries go once it is kept. */
export type Version = { work: Work; entry: Entry; earlier: Entry[]; isKept: boolean };

/** Each of these throws, or rejects, if the browser's storage is blocked or full. */
export type Shelf = {
  list: () => Entry[] | Promise<Entry[]>;
  /** The work, or the text of a document. */
  read: (key: string) => string | Promise<Work>;
  /** Gives a promise only if it cannot be done at once. */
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
    // Listed as damaged, below, so that the user can see it and delete it.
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

/** For an example, which is nobody's work and need only outlast a reload. */
export const tabShelf = webShelf(sessionStore);
/** It is written at once, even as the page closes. */
export const smallShelf = webShelf(localStore);

/** A list needs only the heads, and a new view changes nothing else. */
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
      // Here, since the page may be gone before it hears that the write is done.
      for (const old of earlier.filter(({ shelf }) => shelf === largeShelf)) {
        store.delete(old.key);
        store.delete(bodyKey(old.key));
      }
      // Without this, a page that closes now would take the write with it.
      store.transaction.commit();
      await promisifyRequest(store.transaction);
    }),
  remove: (key) => delMany([key, bodyKey(key)], database),
};
