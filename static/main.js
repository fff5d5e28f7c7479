// The page's one script. It runs before the first paint, so that a link's wasm is asked for ahead of any layout.
import { catchUpAddress } from "./address.js";
import { linkLeadsOn } from "./first-screen.js";
import { afterPaint } from "./paint.js";
import { start } from "./start.js";
import { watchUse } from "./use.js";

catchUpAddress();
const use = watchUse();
// The page is the first screen in English. Where that is what is wanted, nothing has to come before its paint.
const pageWillDo = !linkLeadsOn() && !location.hash.includes("lang=") && navigator.language.startsWith("en");
const ready = pageWillDo ? Promise.race([afterPaint(), use.wanted]).then(() => start(use, size)) : start(use, size);
ready.catch(() => {}); // start reports a failure, and so does size to whoever calls it

/**
 * Sizes a duty, or a list of duties, as the command line does.
 * @param {unknown} duty
 * @returns {Promise<unknown>}
 */
async function size(duty) {
  // JSON would turn NaN into null, which means "not given".
  const text = JSON.stringify(duty ?? null, (_, value) =>
    (typeof value === "number" && !Number.isFinite(value) ? String(value) : value));
  use.want();
  const { result, error } = (await ready).size(text);
  if (result === undefined) throw new Error(error);
  return JSON.parse(result);
}

Object.assign(window, { torqfit: { size } });
