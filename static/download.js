// Downloads the wasm into a blob, which the browser fills away from the main thread. Reading it as a stream there
// takes several times as long as compiling it.
import { buildFolder } from "./folder.js";

export const firstFile = "torqfit.wasm";
export const secondFile = "torqfit-more.wasm";

/** @typedef {{request: XMLHttpRequest, body: Promise<Blob | Response>}} Download */

/** Shared by ahead.js and main.js, which each have a copy of this module. */
const page = /** @type {{torqfitDownloads?: Record<string, Download>}} */ (globalThis);

/** @param {string} name of a file of the build, which is asked for only once */
export const download = (name) => ((page.torqfitDownloads ??= {})[name] ??= begin(name));

/** @param {string} name @returns {Download} */
function begin(name) {
  // Unlike fetch, this tells of its progress without reading the bytes.
  const request = new XMLHttpRequest();
  request.open("GET", new URL(name, buildFolder));
  request.responseType = "blob";
  request.send();
  // A large blob fails where the disk is full.
  const body = new Promise((ended) => (request.onloadend = ended))
    .then(() => (request.status === 200 && request.response) || fetchFromBuild(name));
  body.catch(() => {}); // whoever waits for it reports it
  return { request, body };
}

/** @param {string} name @returns {Promise<Response>} */
export async function fetchFromBuild(name) {
  const response = await fetch(new URL(name, buildFolder));
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  return response;
}
