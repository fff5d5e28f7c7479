/** The build's folder, in which the running script lies. It has to be read while that script first runs. */
export const buildFolder = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);

export const firstFile = "torqfit.wasm";
export const secondFile = "torqfit-more.wasm";

/** Where ahead.js leaves its request for the first file. */
export const headStart = /** @type {{torqfitDownload?: Promise<Response>}} */ (globalThis);
