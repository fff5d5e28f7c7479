/** The build's folder, in which the running script lies. It has to be read while that script first runs. */
export const buildFolder = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
