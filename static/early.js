// What the user enters before the wasm has started.

const draftKey = `torqfit:${location.pathname}:draft`;
// Figures in version 1 were always metric.
const draftVersion = 2;

/**
 * Finds what was entered before this script ran.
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
  return events;
}

/**
 * Finds what was entered before a failed start and its reload, and puts it back into its fields.
 * @returns {import("./core.js").AppEvent[]}
 */
export function draftedEvents() {
  /** @type {import("./core.js").AppEvent[]} */
  const events = [];
  try {
    const draft = JSON.parse(sessionStorage.getItem(draftKey) ?? "{}");
    if (draft.version === draftVersion && draft.fragment === location.hash) events.push(...draft.events);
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
  const draft = { version: draftVersion, fragment: location.hash, events: entries };
  try {
    if (entries.length) sessionStorage.setItem(draftKey, JSON.stringify(draft));
    else sessionStorage.removeItem(draftKey);
  } catch {
    // The entries are still in their fields.
  }
}
