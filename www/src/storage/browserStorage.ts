// Access to the browser's stores. A blocked store may throw when it is read, or be null, as in some Android web views.
// These functions throw a `DOMException` in both cases, so callers have only one failure to handle.

function required<Store>(store: Store | null | undefined): Store {
  if (!store) throw new DOMException("The browser has switched this store off.", "SecurityError");
  return store;
}

export const localStore = (): Storage => required(globalThis.localStorage);
export const sessionStore = (): Storage => required(globalThis.sessionStorage);
export const requireIndexedDb = (): IDBFactory => required(globalThis.indexedDB);
