// Downloads and starts the Go program. Its first part is enough for a link's answer; the second has the other screens.
import { download, fetchFromBuild, firstFile, secondFile } from "./download.js";
import { languages } from "./languages.js";
import { compile, run } from "./runtime.js";

/**
 * @typedef {import("./core.js").Environment} Environment
 * @typedef {[language: string, text: string]} Wording
 * @typedef {{parts: (Blob | Response)[], wordings: Wording[]}} Code
 *
 * @typedef {object} Instance
 * @property {import("./core.js").App} app calling it before complete() is done may throw a WebAssembly.RuntimeError
 * @property {() => Promise<void>} complete adds the second part and every language
 * @property {() => void} discard
 *
 * @typedef {object} Program
 * @property {() => Promise<Code>} download gets all of it, and does no work on it
 * @property {() => Promise<unknown>} prepareFirst
 * @property {() => Promise<unknown>} prepareAll
 * @property {(environment: Environment, whole: boolean) => Promise<Instance>} start
 */

// The build ends each wording file with this, which an error page or a cut-off download lacks.
const wordingEnd = "\n# end\n";

/** @template T @param {() => Promise<T>} work @returns {() => Promise<T>} */
function once(work) {
  /** @type {Promise<T> | undefined} */
  let result;
  return () => (result ??= work());
}

/** @param {string} language @returns {Promise<Wording>} */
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
  const wordings = new Map(languages.slice(1).map((language) => [language, once(() => fetchWording(language))]));
  const allWordings = () => Promise.all([...wordings.values()].map((wording) => wording()));
  const firstBytes = once(() => {
    download(firstFile).request.onprogress = onProgress;
    return download(firstFile).body;
  });
  const secondBytes = () => download(secondFile).body;
  const prepareFirst = once(() => Promise.all([firstBytes().then(compile), wordings.get(likelyLanguage)?.()]));
  const prepareRest = once(() => Promise.all([secondBytes().then(compile), allWordings()]));
  const prepareAll = () => Promise.all([prepareFirst(), prepareRest()]);

  /** @param {Environment} environment @param {boolean} whole @returns {Promise<Instance>} */
  async function start(environment, whole) {
    const [[first, likelyWording], rest] = await Promise.all([prepareFirst(), whole ? prepareRest() : undefined]);
    const { core, add, discard } = await run(first, rest?.[0]);
    const complete = once(async () => {
      const [second, all] = await prepareRest();
      if (!whole) await add(second);
      for (const wording of all) core.supply(...wording);
    });
    if (whole) await complete();
    else if (likelyWording) core.supply(...likelyWording);
    return { app: core.open(environment), complete, discard };
  }

  return {
    async download() {
      const [first, second, wordings] = await Promise.all([firstBytes(), secondBytes(), allWordings()]);
      return { parts: [first, second], wordings };
    },
    prepareFirst,
    prepareAll,
    start,
  };
}
