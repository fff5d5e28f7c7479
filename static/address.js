// Keeps the app's state in the address bar.

const overtakenKey = `torqfit:${location.pathname}:overtaken`;
const retryDelay = 1000;

/**
 * @param {import("./frame.js").Host | null} host
 * @returns {{write(fragment: string, mode: string): void, leave(): void}} leave is called as the page goes
 */
export function createAddress(host) {
  let retry = 0;
  /** @type {{from: string, to: string} | undefined} */
  let lastChange;

  /** @param {string} fragment @param {string} mode */
  function write(fragment, mode) {
    clearTimeout(retry);
    host?.remember(fragment);
    lastChange = { from: location.hash, to: `#${fragment}` };
    try {
      history[mode === "push" ? "pushState" : "replaceState"](null, "", lastChange.to);
    } catch {
      // Handled below: browsers limit how often the address may change, some by throwing, some in silence.
    }
    if (location.hash !== lastChange.to) retry = setTimeout(() => write(fragment, mode), retryDelay);
  }

  addEventListener("popstate", () => {
    clearTimeout(retry);
    lastChange = undefined;
  });
  return {
    write,
    leave() {
      try {
        if (lastChange) sessionStorage.setItem(overtakenKey, JSON.stringify({ version: 1, ...lastChange }));
        else sessionStorage.removeItem(overtakenKey);
      } catch {
        // The address itself is at most one keystroke behind.
      }
    },
  };
}

/** A reload right behind a keystroke asks for the address from before it. This puts the later one back. */
export function catchUpAddress() {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (visit?.type !== "reload") return;
  try {
    const { version, from, to } = JSON.parse(sessionStorage.getItem(overtakenKey) ?? "{}");
    sessionStorage.removeItem(overtakenKey);
    if (version === 1 && from === location.hash) history.replaceState(null, "", to);
  } catch {
    // Without storage, the address stands.
  }
}
