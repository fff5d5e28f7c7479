// Runs an app for still.js, on a copy of the device's storage. It answers each message in turn.
import { memoryStore } from "./memory-store.js";
import { compile, run } from "./runtime.js";

/** @param {import("./still.js").Opening} opening */
async function open({ parts, wordings, environment, stored }) {
  const [first, second] = await Promise.all(parts.map(compile));
  const { core } = await run(first, second);
  for (const wording of wordings) core.supply(...wording);
  const app = core.open({ ...environment, store: memoryStore(stored) });
  onmessage = ({ data }) => postMessage(app.handle(data));
  postMessage(null);
}

// The page hears of an error, but not of a rejected promise.
onmessage = ({ data }) => open(data).catch(reportError);
