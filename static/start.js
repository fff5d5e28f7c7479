// Starts the app. The first screen is plain HTML, so the wasm is downloaded behind it and run at the first sign of use.
import { connect } from "./bridge.js";
import { today } from "./day.js";
import { createFirstScreen, likelyLanguage } from "./first-screen.js";
import { buildFolder } from "./folder.js";
import { connectHost } from "./frame.js";
import { linkHasDuty, linkLeadsOn } from "./link.js";
import { createLoader } from "./loader.js";
import { entriesOf } from "./memory-store.js";
import { keepOffline } from "./offline.js";
import { afterPaint } from "./paint.js";
import { createProgram } from "./program.js";
import { createShopFiles } from "./shop-files.js";
import { drawStill } from "./still.js";
import { createStore } from "./store.js";

/**
 * @typedef {import("./frame.js").Host | null} Host
 * @typedef {import("./use.js").Use} Use
 */

// Only a running app prepares for offline use, so one that nobody touches starts this long after its download.
const longestIdle = 4000;

/**
 * @param {Use} use
 * @param {(duty: unknown) => Promise<unknown>} size what a host page calls
 * @returns {Promise<import("./core.js").App>}
 */
export async function start(use, size) {
  const query = new URLSearchParams(location.search);
  const folder = new URL(".", location.href);
  /** @type {import("./bridge.js").Bridge | undefined} */
  let bridge;
  /** @param {import("./core.js").AppEvent} event */
  const send = (event) => bridge?.send(event);
  const { store, copies } = createStore(folder.pathname, () => send({ type: "storage" }));
  const language = likelyLanguage(store);
  const loader = createLoader(language);
  const program = createProgram(language, loader.progress);
  const host = connectHost(query, size);
  const environment = () => ({ ...situation(host), address: folder.href, series: query.get("series") ?? "" });

  // Someone who has been here before has the wasm at hand, and may have projects or an update to be told of.
  const returning = () => Boolean(navigator.serviceWorker?.controller) || store.get("current-project") !== null;
  const inOwnFrame = parent !== window && !query.has("host");
  const needsStill = host !== null && linkLeadsOn();
  if (!needsStill && (linkLeadsOn() || inOwnFrame || returning())) {
    use.want();
    (linkHasDuty() ? program.prepareFirst() : program.prepareAll()).catch(() => {}); // reported below
  }

  const firstScreen = createFirstScreen(store);
  const shopFiles = createShopFiles(folder, copies);
  const offline = keepOffline(folder, shopFiles, send);
  const connected = connect({ fetchFile: shopFiles.fetch, host, offline, stopped: () => loader.fail("stopped") });
  bridge = connected;
  let begun = false;
  void connected.file("config.json").then(({ bytes }) => {
    const waiting = !begun && !connected.hasEntries();
    if (waiting && !firstScreen.configure(bytes, query.get("series"))) use.want();
  });
  if (connected.hasEntries() || typeof WebAssembly !== "object") use.want();

  /** @type {ReturnType<typeof environment> | undefined} what is done in a still has to meet the link that it shows */
  let ofStill;
  async function showStill() {
    const shown = environment();
    void connected.file("prices.csv");
    const opening = Promise.all([program.download(), copies.loaded()])
      .then(([code]) => ({ ...code, environment: shown, stored: entriesOf(store) }));
    connected.showStill(await drawStill(opening, connected, use.wanted));
    ofStill = shown;
    loader.done();
  }

  async function downloadBehindFirstScreen() {
    loader.done();
    if (document.readyState !== "complete") await new Promise((done) => addEventListener("load", done));
    await afterPaint();
    await program.download();
  }

  const readyEarly = !use.isWanted && (await idle(use, needsStill ? showStill() : downloadBehindFirstScreen(), host));
  try {
    loader.show();
    /** @param {boolean} whole */
    const launch = async (whole) => {
      await Promise.all([copies.loaded(), whole ? program.prepareAll() : program.prepareFirst()]);
      begun = true;
      return program.start({ ...(ofStill ?? environment()), store }, whole);
    };
    const app = await connected.start(launch, linkHasDuty() && !connected.hasEntries());
    loader.done();
    if (!readyEarly) host?.announce("ready", null);
    if (parent === window) void offline.install();
    return app;
  } catch (error) {
    loader.fail(typeof WebAssembly === "object" ? "failed" : "no_wasm");
    host?.announce("error", { message: String(error) });
    throw error;
  }
}

/**
 * Waits until the program is wanted.
 * @param {Use} use
 * @param {Promise<void>} preparing if that fails, the program starts, to do without it or to report the fault
 * @param {Host} host
 * @returns {Promise<boolean>} whether the host has been told that the app is ready
 */
async function idle(use, preparing, host) {
  await Promise.race([use.wanted, preparing.catch(use.want)]);
  if (use.isWanted) return false;
  if (host) host.announce("ready", null);
  else setTimeout(use.want, longestIdle);
  await use.wanted;
  return host !== null;
}

/** @param {Host} host */
function situation(host) {
  return {
    fragment: location.hash,
    today: today(),
    languages: [...navigator.languages],
    embedded: host !== null,
    folder: `${buildFolder.pathname.split("/").at(-2)}/`,
    linkPrefix: host?.linkPrefix ?? "",
  };
}
