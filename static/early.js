// The form before the wasm has arrived.

const draftKey = `torqfit:${location.pathname}:draft`;

/** @param {string} name @returns {HTMLInputElement | HTMLSelectElement | null} */
const field = (name) => /** @type {HTMLInputElement | null} */ (document.getElementById(`in-${name}`));

/** Shows a link's duty in place of the worked example, so that typing starts from it. */
function showLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  const inputs = /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("#duty input"));
  if (![...inputs].some((input) => link.has(input.name))) return;
  for (const input of inputs) {
    if (input.value === input.defaultValue) input.value = input.defaultValue = link.get(input.name) ?? "";
  }
  const job = field("job");
  if (job && link.has("job")) job.value = link.get("job") ?? "";
}

/**
 * Finds what was entered before this script ran, or before a failed start and its reload.
 * @returns {import("./core.js").AppEvent[]}
 */
export function earlyEvents() {
  /** @type {import("./core.js").AppEvent[]} */
  const events = [];
  for (const select of document.querySelectorAll("select")) {
    if (!select.selectedOptions[0].defaultSelected) events.push({ type: "change", name: select.name, value: select.value });
  }
  for (const input of document.querySelectorAll("input")) {
    if (input.value !== input.defaultValue) events.push({ type: "input", name: input.name, value: input.value });
  }
  showLink();
  try {
    const draft = JSON.parse(sessionStorage.getItem(draftKey) ?? "{}");
    if (draft.version === 1 && draft.fragment === location.hash) events.unshift(...draft.events);
  } catch {
    // Without storage there is no draft.
  }
  for (const { name = "", value = "" } of events) {
    const input = field(name);
    if (input) input.value = value;
  }
  return events;
}

/** @param {import("./core.js").AppEvent[]} events the entries to keep for a reload, or none once the link holds them */
export function keepDraft(events) {
  const entries = events.filter((event) => event.type === "input" || event.type === "change");
  try {
    if (entries.length) sessionStorage.setItem(draftKey, JSON.stringify({ version: 1, fragment: location.hash, events: entries }));
    else sessionStorage.removeItem(draftKey);
  } catch {
    // The entries are still in the form.
  }
}
