// Bytes by key, in IndexedDB. Every function rejects if the browser is full or storage is off.

const DATABASE = "cobegin.attachments.v1";
const STORE = "attachments";

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Waits for the whole transaction: a full disk shows only when that aborts. */
async function transact<T>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const database = await open();
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

const startingWith = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

export const attachments = {
  readAttachment: (key: string): Promise<Uint8Array | undefined> =>
    transact("readonly", (store) => store.get(key)),
  writeAttachment: (key: string, bytes: Uint8Array): Promise<unknown> =>
    transact("readwrite", (store) => store.put(bytes, key)),
  listAttachments: (prefix: string): Promise<IDBValidKey[]> =>
    transact("readonly", (store) => store.getAllKeys(startingWith(prefix))),
  removeAttachments: (prefix: string): Promise<unknown> =>
    transact("readwrite", (store) => store.delete(startingWith(prefix))),
};
