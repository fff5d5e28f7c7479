// What the app asks of the browser besides markup. web/internal/effect declares them.
import { buildFolder } from "./folder.js";
import { save } from "./save.js";

/**
 * @param {(event: import("./core.js").AppEvent) => void} send
 * @param {import("./frame.js").Host | null} host
 * @param {import("./offline.js").Offline} offline
 * @returns {Record<string, (...args: any[]) => void>}
 */
export function createEffects(send, host, offline) {
  /** @param {Element} element @param {ScrollLogicalPosition} block */
  const reveal = (element, block) => (host ? host.reveal(element, block) : element.scrollIntoView({ block }));
  let selection = "";

  return {
    brand(language, title, accent, name, logo) {
      document.documentElement.lang = language;
      document.title = title;
      document.documentElement.style.setProperty("--accent", accent);
      document.querySelector("meta[name=theme-color]")?.setAttribute("content", accent);
      offline.brand(name, accent, logo);
    },
    focus(id) {
      const element = document.getElementById(id);
      if (!element) return;
      element.closest("details")?.setAttribute("open", "");
      const isControl = element.matches("input, select, textarea, button, a[href]");
      if (!isControl) element.tabIndex = -1;
      element.focus({ preventScroll: true });
      if (id === "main") reveal(document.getElementById("top") ?? element, "nearest");
      else reveal(element, isControl ? "center" : "start");
    },
    async copy(text) {
      send({ type: "action", name: (await copy(text)) ? "copied" : "copy_failed", value: text });
    },
    download: (name, type, content) => void save(name, type, content),
    async run(module, ...args) {
      const code = await importModule(module);
      if (code) await code.run(send, ...args);
      else send({ type: "action", name: "load_failed" });
    },
    persist: () => void offline.persist(),
    print: () => print(),
    update: () => offline.update(),
    select(json) {
      // An app that takes over from a still begins with the still's selection.
      if (json !== selection) host?.announce("select", JSON.parse(json));
      selection = json;
    },
    async quote(json) {
      const taken = await host?.quote(JSON.parse(json));
      send({ type: "action", name: "quote-answered", value: taken ? "taken" : "" });
    },
  };
}

/** @type {Record<string, number>} */
const failedImports = {};

/** A browser remembers a failed import, so each retry takes a new address. @param {string} name */
function importModule(name) {
  const failures = failedImports[name] ?? 0;
  return import(new URL(`modules/${name}.js${failures ? `?retry=${failures}` : ""}`, buildFolder).href).catch(() => {
    failedImports[name] = failures + 1;
  });
}

/** @param {string} text @returns {Promise<boolean>} */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http, and a frame whose host denies the clipboard, still allow the old way.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}
