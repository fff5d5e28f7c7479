// Carries the page's events to the app, and its updates to the page.
import { createAddress } from "./address.js";
import { watchDay } from "./day.js";
import { earlyEvents, keepDraft } from "./early.js";
import { createEffects } from "./effects.js";
import { watchHighlights } from "./highlight.js";
import { listen } from "./listen.js";
import { markFaults, morphInto } from "./morph.js";
import { openings } from "./opening.js";
import { afterPaint, keepingFieldInPlace } from "./paint.js";
import { unveil } from "./veil.js";

/**
 * @typedef {import("./core.js").App} App
 * @typedef {import("./core.js").AppEvent} AppEvent
 * @typedef {import("./core.js").AppFile} AppFile
 *
 * @typedef {object} Surroundings
 * @property {(name: string) => Promise<Uint8Array | null>} fetchFile
 * @property {import("./frame.js").Host | null} host
 * @property {import("./offline.js").Offline} offline
 * @property {() => void} stopped is told when the program has died
 *
 * @typedef {object} Bridge
 * @property {(event: AppEvent) => void} send
 * @property {(name: string) => Promise<AppFile>} file gives one of the distributor's files
 * @property {() => boolean} hasEntries tells whether the user has entered anything that waits for the app
 * @property {() => AppEvent[]} waiting gives the events that wait for the app
 * @property {(still: import("./core.js").Update) => void} showStill puts up a page that start takes over later
 * @property {(launch: import("./opening.js").Launch, hurry: boolean) => Promise<App>} start
 *   tries the first part of the program alone if hurry is set
 */

/** @param {Surroundings} surroundings @returns {Bridge} */
export function connect({ fetchFile, host, offline, stopped }) {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  const address = createAddress(host);
  const queue = earlyEvents();
  /** @type {App | undefined} set once the whole program has read the link */
  let app;
  let busy = false;
  let stillShown = false;
  let fileArrived = () => {};
  /** @type {Map<string, Promise<AppFile>>} */
  const requested = new Map();
  /** @type {AppFile[]} the files that no running app has been given yet */
  const arrived = [];

  /** @type {Record<string, (...args: any[]) => void>} */
  const effects = {
    ...createEffects(send, host, offline),
    address: address.write,
    fetch: (...names) => names.forEach(file),
    refetch: () => requested.forEach((_, name) => deliver(name)),
    rest() {}, // opening.js looks for it
    ready() {
      keepDraft([]);
      root.classList.remove("unanswered");
    },
  };

  /** @param {string} name */
  function file(name) {
    const delivery = requested.get(name) ?? deliver(name);
    requested.set(name, delivery);
    return delivery;
  }

  /** @param {string} name @returns {Promise<AppFile>} */
  async function deliver(name) {
    const fetched = { name, bytes: await fetchFile(name) };
    if (app) send({ type: "file", files: [fetched] });
    else arrived.push(fetched);
    fileArrived();
    return fetched;
  }

  /** @param {AppEvent} event */
  function send(event) {
    const last = queue.at(-1);
    // Of keystrokes that wait together, only the last has to be answered.
    if (event.type === "input" && last?.type === "input" && last.name === event.name) queue.pop();
    queue.push(event);
    if (!app) keepWaiting();
    // A key's character is painted first. Any other event answers the keystrokes that wait before it.
    else if (event.type === "input") void afterPaint().then(drain);
    else drain();
  }

  function keepWaiting() {
    // A draft is read as metric, which a still's form need not be.
    if (!stillShown) keepDraft(queue);
    // A first answer may be on the page already, and must not pass for the answer to a later entry or link.
    root.classList.toggle("unanswered", hasEntries() || queue.some(({ type }) => type === "link"));
  }

  // Replacing markup can raise events itself, so they wait their turn.
  function drain() {
    if (busy || !app) return;
    busy = true;
    try {
      for (let event; (event = queue.shift()); ) {
        // An event that waited before a link may have written its own address over it.
        const { type, value = "" } = event;
        if (type === "link" && value !== location.hash) address.write(value.slice(1), "replace");
        apply(app.handle(event));
      }
    } catch (error) {
      console.error(error);
      stopped();
    } finally {
      busy = false;
    }
  }

  /** @param {import("./core.js").Update} update */
  function apply({ page, patches, effects: asked }) {
    // A step of the history keeps the scroll position of the page that it leaves, so it is taken before that changes.
    while (asked[0]?.[0] === "address") effects.address(...(asked.shift() ?? []).slice(1));
    if (page) unveil();
    keepingFieldInPlace(() => {
      if (page) morphInto(root, page);
      for (const [id, html] of patches) morphInto(/** @type {HTMLElement} */ (document.getElementById(id)), html);
    });
    markFaults(root);
    for (const [name, ...args] of asked) effects[name](...args);
  }

  const hasEntries = () => queue.some(({ type }) => type === "input" || type === "change" || type === "action");

  void file("config.json");
  listen(root, send, () => app !== undefined || stillShown);
  watchDay((day) => send({ type: "wake", value: day }));
  watchHighlights(root);
  addEventListener("beforeprint", drain);
  // A step of the history that is taken once a reload has begun leaves Chrome's Back without effect.
  addEventListener("beforeunload", drain);
  document.addEventListener("visibilitychange", drain);
  addEventListener("pagehide", () => {
    drain();
    address.leave();
  });
  return {
    send,
    file,
    hasEntries,
    waiting: () => [...queue],
    showStill(still) {
      stillShown = true;
      apply(still);
    },
    async start(launch, hurry) {
      void file("prices.csv");
      const next = () => new Promise((resolve) => (fileArrived = () => resolve(null)));
      const open = openings(launch, { arrived, next }, apply);
      const { instance, given } = stillShown
        ? await open.behindStill()
        : (hurry && (await open.withFirstPart())) || (await open.withAll(queue));
      await afterPaint();
      await instance.complete();
      app = instance.app;
      const late = arrived.splice(0).slice(given);
      if (late.length) queue.push({ type: "file", files: late });
      send({ type: "rest" });
      return app;
    },
  };
}
