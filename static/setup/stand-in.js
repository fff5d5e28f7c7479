// Runs ahead of the app in preview.html. It stands in for the server and for the device's storage,
// so the app itself needs no preview mode, and nothing of a preview is kept.
import { memoryStore } from "../memory-store.js";
import { isLocalFile, peerOrigin } from "./peer.js";

/** @type {Window} */
const setupPage = opener ?? parent;
const folder = new URL(".", location.href);
const logoStyle = new CSSStyleSheet();
/** @type {import("./peer.js").Shop | undefined} */
let shop;
/** @type {Map<string, (message: import("./peer.js").ToPreview) => void>} */
const awaited = new Map();

/** @param {string} wants @returns {Promise<import("./peer.js").ToPreview>} */
function ask(wants) {
  setupPage.postMessage({ wants }, peerOrigin);
  return new Promise((resolve) => awaited.set(wants, resolve));
}

let logoAddress = "";
/** @param {Blob} logo */
async function showLogo(logo) {
  URL.revokeObjectURL(logoAddress);
  const src = URL.createObjectURL(logo);
  logoAddress = src;
  // Under a policy that forbids such images, the app keeps its own icon.
  const isShown = await Object.assign(new Image(), { src }).decode().then(() => true, () => false);
  if (isShown && src === logoAddress) logoStyle.replaceSync(`img[src="icon-192.png"] { content: url("${src}"); }`);
}

addEventListener("message", ({ source, origin, data }) => {
  if (source !== setupPage || !(isLocalFile || origin === location.origin)) return;
  /** @type {import("./peer.js").ToPreview} */
  const message = data;
  if (message.shop) {
    shop = message.shop;
    if (shop.logo) void showLogo(shop.logo);
    // The app fetches its files again when it comes online.
    dispatchEvent(new Event("online"));
  }
  if (message.fragment) location.hash = message.fragment;
  awaited.get(message.name ?? "shop")?.(message);
});
const firstShop = ask("shop");
document.adoptedStyleSheets = [logoStyle];

const fetchFromServer = fetch;
window.fetch = async (resource, options) => {
  const url = new URL(resource instanceof Request ? resource.url : resource, folder);
  let bytes;
  if (url.href.startsWith(folder.href)) {
    await firstShop;
    const name = decodeURIComponent(url.pathname.slice(folder.pathname.length));
    bytes = shop?.files.find((file) => file.name === name)?.bytes;
  } else if (isLocalFile) {
    ({ bytes } = await ask(url.pathname.slice(new URL("..", folder).pathname.length)));
  } else {
    return fetchFromServer(resource, options);
  }
  return new Response(bytes ?? "", { status: bytes ? 200 : 404 });
};

/** @type {Map<string, Promise<string>>} */
const sprites = new Map();
// From the disk, a browser lets no <use> reach into another file, but does into a blob.
function redirectSprites() {
  for (const use of document.querySelectorAll('use[href^="../"]')) {
    const [file, id] = (use.getAttribute("href") ?? "").split("#");
    if (!sprites.has(file)) {
      const content = fetch(file).then((response) => response.text());
      sprites.set(file, content.then((text) => URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }))));
    }
    void sprites.get(file)?.then((address) => use.setAttribute("href", `${address}#${id}`));
  }
}
if (isLocalFile) new MutationObserver(redirectSprites).observe(document, { childList: true, subtree: true });

for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
  Object.defineProperty(window, name, { value: undefined });
}
Object.defineProperty(navigator, "serviceWorker", { value: undefined });

/** @type {import("../runtime.js").Core | undefined} */
let previewing;
Object.defineProperty(window, "torqfitCore", {
  get: () => previewing,
  /** @param {typeof previewing} core */
  set(core) {
    previewing = core && {
      ...core,
      open: (environment) => core.open({ ...environment, folder: `../${environment.folder}`, store: memoryStore() }),
    };
  },
});
