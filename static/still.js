// A still is an embed's first page, drawn by a worker, so that a shop's page does not wait for the program to start.
// The page's own program takes over at the first sign of use.
import { buildFolder } from "./folder.js";

/**
 * @typedef {import("./bridge.js").Bridge} Bridge
 * @typedef {import("./core.js").AppEvent} AppEvent
 * @typedef {import("./core.js").Update} Update
 * @typedef {import("./program.js").Code & {environment: Omit<import("./core.js").Environment, "store">,
 *   stored: [string, string][]}} Opening the worker's first message; events follow
 */

// Of what the worker's app asks for, only these concern the page.
const shownEffects = ["brand", "select"];
const patience = 5000;

/**
 * @param {Promise<Opening>} opening is awaited while the worker starts
 * @param {Bridge} bridge
 * @param {Promise<unknown>} overtaken settles when no still is needed any more
 * @returns {Promise<Update>}
 */
export function drawStill(opening, bridge, overtaken) {
  const worker = new Worker(new URL("still-worker.js", buildFolder));
  /** @type {Promise<Update>} */
  const drawn = new Promise((resolve, giveUp) => {
    worker.onerror = (event) => {
      event.preventDefault(); // the page's own program will meet the fault too, and report it
      giveUp(event);
    };
    void overtaken.then(giveUp);
    opening.then((first) => {
      setTimeout(giveUp, patience);
      return converse(worker, first, bridge);
    }).then(resolve, giveUp);
  });
  return drawn.finally(() => worker.terminate());
}

/** @param {Worker} worker @param {Opening} opening @param {Bridge} bridge @returns {Promise<Update>} */
async function converse(worker, opening, bridge) {
  /** @type {Map<string, Update["effects"][number]>} */
  const lastEffects = new Map();
  const wanted = new Set(["config.json", "prices.csv"]);

  /** @param {Opening | AppEvent} message @returns {Promise<Update>} */
  function ask(message) {
    worker.postMessage(message);
    return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  }

  /** @param {AppEvent} event */
  async function handle(event) {
    const { page, effects } = await ask(event);
    for (const effect of effects) {
      const [name, ...args] = effect;
      if (name === "fetch") args.forEach((file) => wanted.add(file));
      if (shownEffects.includes(name)) lastEffects.set(name, effect);
    }
    return page;
  }

  await ask(opening);
  for (const event of bridge.waiting()) await handle(event);
  // A still is drawn once, so it waits for every file that its app asks for.
  for (let given = 0; given < wanted.size; ) {
    const files = await Promise.all([...wanted].slice(given).map(bridge.file));
    await handle({ type: given ? "file" : "start", files });
    given += files.length;
  }
  return { page: await handle({ type: "rest" }), patches: [], effects: [...lastEffects.values()] };
}
