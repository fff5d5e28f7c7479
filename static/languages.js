import { link } from "./link.js";

/** The languages of the app. The wasm holds the first, and the others are fetched. */
export const languages = ["en", "de", "es"];

/**
 * @param {string} [preferred] the visitor's stored choice
 * @returns {string} the link's language, else that one, else the browser's
 */
export function chooseLanguage(preferred, offered = languages) {
  const wanted = [link().get("lang"), preferred, ...navigator.languages].map((code) => code?.slice(0, 2).toLowerCase());
  return wanted.find((code) => code && offered.includes(code)) ?? offered[0];
}
