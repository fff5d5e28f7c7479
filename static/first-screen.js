// The first screen as plain HTML: in the visitor's language, with the distributor's name, colour and range.
// The app draws it anew when it starts, and only the app reports a fault in config.json.
import { chooseLanguage, languages } from "./languages.js";
import { link, linkLeadsOn } from "./link.js";
import { morphInto } from "./morph.js";

/** @typedef {{name?: unknown, logo?: unknown, accent?: unknown, units?: unknown, languages?: unknown, makers?: unknown,
 *   series?: unknown, own_series?: unknown}} Config */

/**
 * @param {import("./store.js").Store} store
 * @param {string[]} offered
 * @returns {string} the language that the app will most likely choose
 */
export function likelyLanguage(store, offered = languages) {
  const stored = /"language":"(\w+)"/.exec(store.get("preferences") ?? "")?.[1];
  return chooseLanguage(stored, offered);
}

/** @param {string} name so that case, punctuation and the spelling of ö do not matter */
const nameKey = (name) => name.toUpperCase().replace(/OE|Ö/g, "O").replace(/[^A-Z0-9]/g, "");

/** @param {unknown} list @returns {string[] | undefined} undefined where it sets no limit */
const nameKeys = (list) => (list ? [list].flat().map((name) => nameKey(String(name))) : undefined);

/** The accent, darkened for contrast by the same steps as in web/internal/shop/colour.go. @param {string} hex */
function readable(hex) {
  let rgb = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  /** @param {number} c */
  const linear = (c) => (c <= 10 ? c / 255 / 12.92 : ((c / 255 + 0.055) / 1.055) ** 2.4);
  const contrast = () => 1.05 / (0.2126 * linear(rgb[0]) + 0.7152 * linear(rgb[1]) + 0.0722 * linear(rgb[2]) + 0.05);
  while (contrast() < 5.5) rgb = rgb.map((c) => Math.floor(c * 0.97));
  return `rgb(${rgb})`;
}

/** @param {Config} config @param {string | null} pageSeries the embedding page's own limit */
function narrowTasks(config, pageSeries) {
  // Which tasks an own series serves is in its file, which only the app reads.
  if (nameKeys(config.own_series)?.length) return;
  const limits = [nameKeys(config.makers), nameKeys(config.series), nameKeys(pageSeries && pageSeries.split(","))];
  for (const tile of document.querySelectorAll("#start [data-series]")) {
    const served = (tile.getAttribute("data-series") ?? "").split(" ").some((pair) => {
      const [maker, series] = pair.split(":").map(nameKey);
      return [maker, series, series].every((name, i) => limits[i]?.includes(name) ?? true);
    });
    if (!served) tile.remove();
  }
}

/** @param {Config} config */
function brand({ name, logo, accent }) {
  if (typeof name === "string" && name.trim()) {
    document.querySelector(".brand span")?.replaceChildren(name);
    document.title = document.title.replace(/^Torqfit/, () => name);
  }
  if (typeof logo === "string" && /^[^/:\\?#%][^:\\?#%]*$/.test(logo) && !logo.includes("..")) {
    document.querySelector(".brand img")?.setAttribute("src", logo);
  }
  if (typeof accent === "string" && /^#[0-9a-f]{6}$/i.test(accent)) {
    document.documentElement.style.setProperty("--accent", readable(accent));
  }
}

/** @param {import("./store.js").Store} store */
export function createFirstScreen(store) {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  /** @type {string | undefined} kept when another language first takes its place */
  let english;
  const englishTitle = document.title;

  function showPictures() {
    if (linkLeadsOn()) return;
    for (const use of root.querySelectorAll("use")) use.setAttribute("href", use.dataset.href ?? "");
  }

  /** @param {string} language */
  function speak(language) {
    if (language === document.documentElement.lang) return;
    const template = /** @type {HTMLElement | null} */ (document.querySelector(`script[lang=${language}]`));
    english ??= root.innerHTML;
    morphInto(root, template?.textContent ?? english);
    showPictures();
    document.documentElement.lang = language;
    document.title = template ? `Torqfit – ${template.dataset.tagline}` : englishTitle;
  }

  /** @param {string[]} offered */
  function offerLanguages(offered) {
    speak(likelyLanguage(store, offered));
    for (const option of root.querySelectorAll("[name=lang] option")) {
      if (!offered.includes(option.getAttribute("value") ?? "")) option.remove();
    }
    if (offered.length === 1) root.querySelector("[name=lang]")?.remove();
  }

  /** Shows which task has been tapped while the wasm is on its way. */
  function markTask() {
    for (const tile of root.querySelectorAll("#start [data-series]")) {
      tile.ariaCurrent = tile.getAttribute("href") === location.hash ? "true" : null;
    }
  }

  const untouched = [...root.querySelectorAll("input")].every((input) => input.value === input.defaultValue);
  if (untouched) speak(likelyLanguage(store));
  showPictures();
  // A link that leads elsewhere must not show the tasks in the meantime.
  if (linkLeadsOn()) document.getElementById("start")?.setAttribute("hidden", "");
  delete document.documentElement.dataset.stage;
  addEventListener("hashchange", markTask);
  return {
    /**
     * @param {Uint8Array | null} file config.json
     * @param {string | null} pageSeries
     * @returns {boolean} whether the file could be read
     */
    configure(file, pageSeries) {
      /** @type {Config} */
      let config;
      try {
        config = { ...JSON.parse(new TextDecoder().decode(file ?? undefined)) };
      } catch {
        return false;
      }
      const offered = nameKeys(config.languages)?.map((code) => code.toLowerCase());
      const known = offered?.filter((code) => languages.includes(code));
      if (known?.length) offerLanguages(known);
      const units = /** @type {HTMLSelectElement | null} */ (root.querySelector("[name=units]"));
      if (units && (link().get("units") ?? config.units) === "us") units.value = "us";
      brand(config);
      narrowTasks(config, pageSeries);
      return true;
    },
  };
}
