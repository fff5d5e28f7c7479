// localStorage under a prefix of this copy's own, and without exceptions.

/** @typedef {{get(key: string): string | null, set(key: string, value: string): string, remove(key: string): void, keys(): string[]}} Store */

/**
 * @param {string} path the app's folder, which keeps two copies on one origin apart
 * @param {() => void} onChange called when another tab changes a project
 * @returns {Store}
 */
export function createStore(path, onChange) {
  // No path contains a "?", so no prefix is the start of another.
  const prefix = `torqfit:${path}?`;
  addEventListener("storage", (event) => {
    if (event.key === null || event.key.startsWith(`${prefix}project:`)) onChange();
  });

  /** @template T @param {() => T} use @param {T} fallback @returns {T} */
  function attempt(use, fallback) {
    try {
      return use();
    } catch {
      return fallback;
    }
  }
  return {
    get: (key) => attempt(() => localStorage.getItem(prefix + key), null),
    remove: (key) => attempt(() => localStorage.removeItem(prefix + key), undefined),
    keys: () => attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length)), []),
    set(key, value) {
      try {
        localStorage.setItem(prefix + key, value);
        return "";
      } catch (error) {
        return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
      }
    },
  };
}
