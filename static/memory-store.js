/** @typedef {import("./store.js").Store} Store */

/** @param {Store} store @returns {[string, string][]} */
export const entriesOf = (store) => store.keys().map((key) => [key, store.get(key) ?? ""]);

/** @param {[string, string][]} entries @returns {Store} one that keeps nothing on the device */
export function memoryStore(entries = []) {
  const held = new Map(entries);
  return {
    get: (key) => held.get(key) ?? null,
    keys: () => [...held.keys()],
    remove: (key) => void held.delete(key),
    set(key, value) {
      held.set(key, value);
      return "";
    },
  };
}
