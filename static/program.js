// Downloads and starts the Go program. Its first part is enough for a link's answer; the second has the other screens.
import "./wasm_exec.js";
import { download, fetchFromBuild, firstFile, secondFile } from "./download.js";
import { buildFolder } from "./folder.js";
import { languages } from "./languages.js";

/**
 * @typedef {import("./core.js").App} App
 * @typedef {import("./core.js").Environment} Environment
 * @typedef {{importObject: WebAssembly.Imports, run(instance: WebAssembly.Instance): Promise<void>,
 *   env: Record<string, string>, _scheduledTimeouts: Map<number, number>}} GoRuntime
 * @typedef {{open(environment: Environment): App, supply(language: string, wording: string): void,
 *   collectGarbage(): void}} Core
 * @typedef {{Go: new () => GoRuntime, torqfitCore?: Core}} GoGlobals
 *
 * @typedef {object} Instance
 * @property {App} app calling it before complete() is done may throw a WebAssembly.RuntimeError
 * @property {() => Promise<void>} complete adds the second part and every language
 * @property {() => void} discard
 *
 * @typedef {object} Program
 * @property {() => Promise<unknown>} prefetch downloads the code, and does no work on it
 * @property {() => Promise<unknown>} downloadFirst
 * @property {() => Promise<unknown>} downloadAll
 * @property {(environment: Environment, whole: boolean) => Promise<Instance>} start
 */

const globals = /** @type {GoGlobals} */ (/** @type {unknown} */ (globalThis));
const fetchedLanguages = languages.slice(1);
// The build ends each wording file with this, which an error page or a cut-off download lacks.
const wordingEnd = "\n# end\n";

/** @template T @param {() => Promise<T>} work @returns {() => Promise<T>} */
function once(work) {
  /** @type {Promise<T> | undefined} */
  let result;
  return () => (result ??= work());
}

/** @param {string} name */
const compile = async (name) => WebAssembly.compile(await (await download(name).body).arrayBuffer());

const prefetch = () => Promise.all([firstFile, secondFile].map((name) => download(name).body));

/** @param {string} language @returns {Promise<[string, string]>} */
async function fetchWording(language) {
  const name = `words/${language}.txt`;
  const text = await (await fetchFromBuild(name)).text();
  if (!text.endsWith(wordingEnd)) throw new Error(`${name} is incomplete`);
  return [language, text];
}

/**
 * @param {string} likelyLanguage is downloaded with the first part
 * @param {(event: ProgressEvent) => void} onProgress of the first part
 * @returns {Program}
 */
export function createProgram(likelyLanguage, onProgress) {
  const firstPart = once(() => {
    download(firstFile).request.onprogress = onProgress;
    return compile(firstFile);
  });
  const secondPart = once(() => compile(secondFile));
  const wordings = new Map(fetchedLanguages.map((language) => [language, once(() => fetchWording(language))]));
  const downloadFirst = () => Promise.all([firstPart(), wordings.get(likelyLanguage)?.()]);
  const downloadRest = () => Promise.all([secondPart(), ...[...wordings.values()].map((wording) => wording())]);
  const downloadAll = () => Promise.all([firstPart(), downloadRest()]);

  /** @param {Environment} environment @param {boolean} whole @returns {Promise<Instance>} */
  async function start(environment, whole) {
    if (whole) await downloadAll();
    const [module, wording] = await downloadFirst();
    const go = new globals.Go();
    // The collector is in the second part. This puts its first run off from 4 MB of heap to 32 MB.
    go.env = { GOGC: "800" };
    const instance = await WebAssembly.instantiate(module, go.importObject);
    const addCode = once(async () => {
      await WebAssembly.instantiate(await secondPart(), { ...go.importObject, first: instance.exports });
    });
    if (whole) await addCode();
    globals.torqfitCore = undefined;
    const running = go.run(instance);
    const core = /** @type {Core | undefined} */ (globals.torqfitCore);
    // A program that has not announced itself has stopped, and its promise says why.
    if (!core) throw await running.then(() => new Error(`${firstFile} did not start`), (error) => error);
    const complete = once(async () => {
      const [, ...all] = await downloadRest();
      await addCode();
      core.collectGarbage();
      for (const [language, text] of all) core.supply(language, text);
    });
    if (whole) await complete();
    else if (wording) core.supply(...wording);
    const folder = `${buildFolder.pathname.split("/").at(-2)}/`;
    const discard = () => go._scheduledTimeouts.forEach((timer) => clearTimeout(timer));
    return { app: core.open({ folder, ...environment }), complete, discard };
  }
  return { prefetch, downloadFirst, downloadAll, start };
}
