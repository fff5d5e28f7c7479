// Decides when the page's work begins, and gives the page its public API.
import { catchUpAddress } from "./address.js";
import "./folder.js"; // reads where this script lies
import { link, linkLeadsOn } from "./link.js";
import { firstPaint } from "./paint.js";
import { watchUse } from "./use.js";

catchUpAddress();
const use = watchUse();
// The page is the first screen in English. Where that is what is wanted, nothing has to come before its paint.
const pageWillDo = !linkLeadsOn() && !link().has("lang") && navigator.language.startsWith("en");
const ready = (pageWillDo ? Promise.race([firstPaint(), use.wanted]) : Promise.resolve())
  .then(() => import("./start.js")) // it is in this bundle, and is only evaluated now
  .then(({ start }) => start(use, size));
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
