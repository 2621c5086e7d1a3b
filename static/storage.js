// Text records by key, in IndexedDB. Each record names its own format.

const STORE = "records";
/** @type {Promise<IDBDatabase> | undefined} */
let opening;

function database() {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("pratyay", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const forget = () => {
        request.result.close();
        opening = undefined;
      };
      request.result.onversionchange = request.result.onclose = forget;
      resolve(request.result);
    };
  });
  opening.catch(() => (opening = undefined));
  return opening;
}

/**
 * Settles when the transaction is stored whole, or not at all.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T>} read
 * @param {(store: IDBObjectStore, value: T) => void} [write]
 * @returns {Promise<T>}
 */
async function transact(mode, read, write) {
  const transaction = (await database()).transaction(STORE, mode, { durability: "strict" });
  const store = transaction.objectStore(STORE);
  return new Promise((resolve, reject) => {
    const request = read(store);
    request.onsuccess = () => {
      try {
        write?.(store, request.result);
      } catch (error) {
        reject(error);
        transaction.abort();
      }
    };
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(new Error(transaction.error?.message || transaction.error?.name));
  });
}

/** A value that is not text is still shown as something, so that it is never taken for absent. @param {unknown} value */
function asText(value) {
  return value === undefined || typeof value === "string" ? value : JSON.stringify(value);
}

/** @param {string} key */
export async function readRecord(key) {
  return asText(await transact("readonly", (store) => store.get(key)));
}

/** @param {string} prefix */
export function listRecords(prefix) {
  return transact("readonly", (store) => store.getAllKeys(IDBKeyRange.bound(prefix, `${prefix}\uffff`)));
}

/**
 * @param {string} key
 * @param {(stored: string | undefined) => string | null | undefined} change Gives the new text,
 *   null to delete the record, or undefined to leave it.
 */
export async function updateRecord(key, change) {
  await transact(
    "readwrite",
    (store) => store.get(key),
    (store, stored) => {
      const text = change(asText(stored));
      if (text === null) store.delete(key);
      else if (text !== undefined) store.put(text, key);
    },
  );
}

let hasAsked = false;

/** Asks the browser not to evict the records when space runs low. */
export function askToPersist() {
  if (!hasAsked) navigator.storage?.persist?.().catch(() => {});
  hasAsked = true;
}
