import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import { readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { chromium } from "playwright-core";
import {
  eventually,
  field,
  launchOptions,
  offlineReady,
  phone,
  press,
  repository,
  selected,
  shows,
  site,
  started,
  tablet,
} from "../support/browser.js";
import { host, scratch, setUp } from "../support/fixture.js";
import { clutchDuty, liftDuty } from "../support/shop-page.js";

const sized = `#${clutchDuty}`;
const build = readdirSync(site).find((name) => name.startsWith("app-"));
const loadedBuilds = (page) =>
  page.evaluate(() => [
    ...new Set(performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/app-\w+/) ?? [])),
  ]);
const cacheNames = (page) => page.evaluate(async () => (await caches.keys()).sort());

/** The same site under another build name. */
function nextRelease(t) {
  const folder = scratch(t, site);
  renameSync(join(folder, build), join(folder, "app-next"));
  for (const name of ["index.html", "sw.js"])
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll(build, "app-next"));
  return folder;
}

const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === "installing") await new Promise((changed) => (worker.onstatechange = changed));
    return worker?.state ?? "redundant";
  });

test("the app is installable, and asks for lasting storage only when a position is saved", async (t) => {
  const server = await host(t, { "/fit/": site });
  // An incognito context is never installable.
  const context = await chromium.launchPersistentContext(scratch(t), launchOptions());
  try {
    await context.addInitScript(() => {
      window.asked = 0;
      navigator.storage.persisted = async () => false;
      navigator.storage.persist = async () => ++window.asked > 0;
    });
    const page = await context.newPage();
    await page.goto(`${server.origin}/fit/${sized}&lang=en`);
    await offlineReady(page);
    assert.deepEqual(
      (await (await context.newCDPSession(page)).send("Page.getInstallabilityErrors")).installabilityErrors,
      [],
    );
    await shows(page.locator("#offline"), /may clear it[^]*7 days/);
    assert.equal(await page.evaluate(() => window.asked), 0);
    await press(page, "Add to project");
    await shows(page.locator("#offline"), /^✓ Ready for offline use$/);
    assert.equal(await page.evaluate(() => window.asked), 1);
  } finally {
    await context.close();
  }
});

test("a cut-off update leaves the old version whole; a finished one is offered and keeps the work", async (t) => {
  const { server, open } = await setUp(t);
  const page = await open(sized);
  await offlineReady(page);
  await field(page, "load_torque_nm").fill("20");
  await press(page, "Add to project");
  server.mounts["/tools/fit/"] = nextRelease(t);
  server.headers["Cache-Control"] = "no-store"; // or one try's good files would serve the next
  const halve = (response, body) => response.end(body.subarray(0, body.length >> 1));
  const eachKindOfFile = ["torqfit.wasm", "-more.wasm", "ahead.js", "es.txt", "viewer.js", "machines.svg"];
  const drop = (response) => response.destroy();
  for (const [file, damage] of [...eachKindOfFile.map((file) => [file, halve]), [".wasm", drop]]) {
    server.bend = (path, response, body) => path.endsWith(file) && damage(response, body);
    assert.equal(await lookForUpdate(page), "redundant", file);
    assert.deepEqual(await cacheNames(page), [`torqfit:/tools/fit/?${build}/`]);
  }
  server.bend = () => false;
  assert.equal(await lookForUpdate(page), "installed");
  const other = await open(sized);
  assert.deepEqual(await loadedBuilds(other), [build]);

  await Promise.all([page.waitForEvent("load"), press(page, "Update now")]);
  await selected(page, "14.105.12.1.1");
  await shows(page.getByRole("navigation"), /Project\s*1/);
  assert.deepEqual(await loadedBuilds(page), ["app-next"]);
  assert.deepEqual(await cacheNames(page), ["torqfit:/tools/fit/?app-next/"]);
  await field(other, "load_torque_nm").fill("1");
  await selected(other, "14.105.08.1.1");
});

const release = "9885c7c";
const hasRelease = spawnSync("git", ["cat-file", "-e", release], { cwd: repository }).status === 0;
const withoutRelease = !(hasRelease && process.env.TORQFIT_EXHAUSTIVE) && "needs the history and TORQFIT_EXHAUSTIVE";

test("the released app, installed, updates to this one with its project whole", { skip: withoutRelease }, async (t) => {
  const source = scratch(t);
  execSync(`git archive ${release} | tar -x -C "${source}"`, { cwd: repository });
  execSync("make site", { cwd: source });
  const { server, open } = await setUp(t, { folder: join(source, "dist/site") });
  const page = await open(sized);
  await offlineReady(page);
  await press(page, "Add to project");
  await page.getByRole("navigation").getByText("Project").click();
  await page.locator("#positions textarea").fill("left side");
  const stored = () => page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes("?project:")));
  const before = await stored();
  assert.match(before[0][1], /left side/);

  server.mounts["/tools/fit/"] = site;
  assert.equal(await lookForUpdate(page), "installed");
  await Promise.all([page.waitForEvent("load"), press(page, "Update now")]);
  await offlineReady(page);
  assert.deepEqual(await loadedBuilds(page), [build]);
  server.stop();
  const offline = await open("#view=project");
  await offline.locator('#positions [data-part="14.105.10.1.1"][data-verdict="fits"]').waitFor();
  assert.equal(await offline.locator("#positions textarea").inputValue(), "left side");
  assert.deepEqual(await stored(), before);
});

test("a visit without a touch is enough for a lift with a counterweight, offline and in Spanish", async (t) => {
  const { server, open } = await setUp(t);
  await offlineReady(await open());
  server.stop();
  const page = await open(`#${liftDuty}&lang=es`);
  // The empty car leaves 150 kg on 0.15 m, through a gear of 20: 2 · 11 Nm lie between 4.76.02 and 4.76.04.
  await selected(page, "4.76.04", "confirm");
  await shows(page.locator("#settle"), /Goizper[^]*velocidad de \d+\srpm/);
});

test("two copies on one origin leave each other, and the host, alone", async (t) => {
  const { server, open } = await setUp(t);
  server.mounts["/tools/fit/inner/"] = nextRelease(t);
  const outer = await open(sized);
  await outer.evaluate(async () => {
    localStorage.setItem("cart", "3 items");
    await caches.open("shop-v1");
  });
  await offlineReady(outer);
  await press(outer, "Add to project");
  const inner = await open("inner/#view=project");
  await offlineReady(inner);
  await shows(inner.locator("#project"), /No positions yet/);
  server.mounts["/tools/fit/"] = nextRelease(t);
  await lookForUpdate(outer);
  await Promise.all([outer.waitForEvent("load"), press(outer, "Update now")]);
  assert.deepEqual(await cacheNames(inner), [
    "shop-v1",
    "torqfit:/tools/fit/?app-next/",
    "torqfit:/tools/fit/inner/?app-next/",
  ]);
  assert.equal(await inner.evaluate(() => localStorage.getItem("cart")), "3 items");
  server.stop();
  await selected(await open(`inner/${sized}`), "14.105.10.1.1");
});

test("the installed app opens a link with every field", async (t) => {
  const { server, open } = await setUp(t);
  const page = await open(sized);
  await offlineReady(page);
  server.stop();
  const installed = await open("#job=clutch&speed_rpm=700&inertia_kgm2=0.01&time_s=0.15&max_diameter_mm=130");
  assert.equal(await field(installed, "max_diameter_mm").inputValue(), "130");
  await installed.getByText("More settings").tap();
  await field(installed, "safety_factor").fill("3");
  await eventually(() => assert.match(installed.url(), /safety_factor=3/));
});

for (const [name, device] of Object.entries({ tablet, phone })) {
  test(`the installed app's first verdict does not jump when the form joins it, on a ${name}`, async (t) => {
    const { context, open } = await setUp(t, { device });
    await offlineReady(await open(sized));
    await context.addInitScript(() =>
      new MutationObserver((_, observer) => {
        const verdict = document.querySelector("#summary [data-verdict]");
        if (!verdict) return;
        window.first = verdict.getBoundingClientRect();
        observer.disconnect();
      }).observe(document, { childList: true, subtree: true }),
    );
    const page = await open(sized);
    // Below the screen's edge, any place is as good as another.
    const [first, settled] = await page.evaluate(() =>
      [window.first, document.querySelector("#summary [data-verdict]").getBoundingClientRect()].map(({ x, y }) => [
        x,
        Math.min(y, innerHeight),
      ]),
    );
    assert.deepEqual(first, settled);
  });
}

test("a cache that the host deletes is filled again on the next visit", async (t) => {
  const { server, open } = await setUp(t);
  const page = await open(sized);
  await offlineReady(page);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await open(sized);
  await eventually(async () =>
    assert.ok(await page.evaluate(async (wasm) => Boolean(await caches.match(wasm)), `${build}/torqfit.wasm`)),
  );
  server.stop();
  await selected(await open(sized), "14.105.10.1.1");
});

test("an installed app that has lost its wasm does not stay blank while the network hangs", async (t) => {
  const { server, context, url, open } = await setUp(t);
  const first = await open(sized);
  await offlineReady(first);
  const [[cache], wasm] = [await cacheNames(first), `${build}/torqfit.wasm`];
  await first.evaluate(async ([name, file]) => (await caches.open(name)).delete(file), [cache, wasm]);
  await (await context.newCDPSession(first)).send("Network.clearBrowserCache");
  await first.close();
  server.bend = (path) => path.endsWith("/torqfit.wasm");
  const page = await context.newPage();
  await page.goto(url + sized);
  await page.locator("#loader progress").waitFor();
  assert.equal(await page.locator("[data-verdict]").count(), 0);
});

test("a host with a wrong MIME type and a redirect for index.html still works offline", async (t) => {
  const { server, open } = await setUp(t);
  server.bend = (path, response) => {
    if (path.endsWith(".wasm")) response.setHeader("Content-Type", "text/plain");
    return path.endsWith("index.html") && response.writeHead(301, { Location: "./" }).end();
  };
  const page = await open(sized);
  await offlineReady(page);
  assert.equal(await page.evaluate(async () => (await caches.match("index.html")).redirected), false);
  server.stop();
  await selected(await open(`index.html${sized}`), "14.105.10.1.1");
});

test("a host that answers a missing file with a page and status 200 installs nothing", async (t) => {
  const { server, open } = await setUp(t);
  server.bend = (path, response) =>
    /icon-512|config\.json/.test(path) &&
    response.setHeader("Content-Type", "text/html").end("<!DOCTYPE html><h1>Shop</h1>");
  const page = await open(sized);
  await selected(page, "14.105.10.1.1");
  await shows(page.getByRole("alert"), /config\.json: is a web page/);
  await shows(page.locator("#offline"), /Not saved for offline use/);
  assert.deepEqual(await cacheNames(page), []);
});

test("a network that hangs does not hold up an installed app", async (t) => {
  const { server, open } = await setUp(t);
  await offlineReady(await open(sized));
  const waiting = [];
  server.bend = (path, response) => (path.endsWith("config.json") ? waiting.push(response) : true);
  const page = await open(sized);
  await selected(page, "14.105.10.1.1");
  await eventually(() => assert.ok(waiting.length));
  assert.equal(waiting[0].destroyed, false, "the answer came while the request was still hanging");
  await offlineReady(page);
});

for (const [name, content] of Object.entries({
  truncated: (body) => body.subarray(0, 2e6),
  "replaced by a page": () => "<html>Not found</html>",
})) {
  test(`a wasm that is ${name} gives a message, and a retry keeps the entries`, async (t) => {
    const { server, context, url } = await setUp(t);
    server.bend = (path, response, body) => path.endsWith(".wasm") && response.end(content(body));
    const page = await context.newPage();
    await page.goto(url + sized);
    await shows(page.getByRole("alert"), /could not be loaded/);
    await field(page, "lang").selectOption("de");
    server.bend = () => false;
    await Promise.all([page.waitForEvent("load"), press(page, "Try again")]);
    await started(page);
    await selected(page, "14.105.10.1.1");
    await shows(page.locator("#summary"), /Passt/);
  });
}

test("a browser without WebAssembly is told so, in its language", async (t) => {
  const { context, url } = await setUp(t, { locale: "de-AT" });
  await context.addInitScript(() => delete window.WebAssembly);
  const page = await context.newPage();
  await page.goto(url);
  await shows(page.getByRole("alert"), /kein WebAssembly/);
});
