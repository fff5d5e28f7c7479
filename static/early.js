// What the user enters before the wasm has started.

const draftKey = `torqfit:${location.pathname}:draft`;

/**
 * Finds what was entered before this script ran, or before a failed start and its reload.
 * @returns {import("./core.js").AppEvent[]}
 */
export function earlyEvents() {
  /** @type {import("./core.js").AppEvent[]} */
  const events = [];
  for (const { name, value, selectedOptions } of document.querySelectorAll("select")) {
    if (!selectedOptions[0].defaultSelected) events.push({ type: "change", name, value });
  }
  for (const { name, value, defaultValue } of document.querySelectorAll("input")) {
    if (value !== defaultValue) events.push({ type: "input", name, value });
  }
  try {
    const draft = JSON.parse(sessionStorage.getItem(draftKey) ?? "{}");
    if (draft.version === 1 && draft.fragment === location.hash) events.unshift(...draft.events);
  } catch {
    // Without storage there is no draft.
  }
  for (const { name = "", value = "" } of events) {
    const input = /** @type {HTMLInputElement | null} */ (document.getElementById(`in-${name}`));
    if (input) input.value = value;
  }
  return events;
}

/** @param {import("./core.js").AppEvent[]} events the entries to keep for a reload, or none once the link holds them */
export function keepDraft(events) {
  const entries = events.filter((event) => event.type === "input" || event.type === "change");
  const draft = { version: 1, fragment: location.hash, events: entries };
  try {
    if (entries.length) sessionStorage.setItem(draftKey, JSON.stringify(draft));
    else sessionStorage.removeItem(draftKey);
  } catch {
    // The entries are still in their fields.
  }
}
