// Measures the built site against the floor, in one run. docs/performance.md gives the method.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { launch, repository, site, tablet } from "../support/browser.js";
import { serve } from "../support/server.js";
import { keystrokes, memoryAfter, startTimes, watchStart } from "./probes.js";

const runs = Number(process.env.RUNS ?? 21);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function buildFloor() {
  const folder = mkdtempSync(join(tmpdir(), "torqfit-floor-"));
  const go = (...args) => execFileSync("go", args, { cwd: repository, env: { ...process.env, GOOS: "js", GOARCH: "wasm" }, encoding: "utf8" }).trim();
  cpSync(join(repository, "web/e2e/floor"), folder, { recursive: true });
  cpSync(join(go("env", "GOROOT"), "lib/wasm/wasm_exec.js"), join(folder, "wasm_exec.js"));
  go("build", "-trimpath", "-ldflags=-s -w", "-o", join(folder, "floor.wasm"), "./web/e2e/floor");
  return folder;
}

const floor = buildFloor();
const mounts = { "/app/": site, "/floor/": floor };
const zipped = new Map();
for (const [prefix, folder] of Object.entries(mounts)) {
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile())) {
    zipped.set(prefix + name, gzipSync(readFileSync(join(folder, name)), { level: 9 }));
  }
}

async function compressingServer() {
  const server = await serve(mounts);
  server.bend = (path, response, body) => body && response.setHeader("Content-Encoding", "gzip").end(zipped.get(path.replace(/\/$/, "/index.html")));
  return server;
}

const browser = await launch();

async function visit(context, url, cpuSlowdown = 4) {
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await page.addInitScript(watchStart);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 9e6 / 8 });
  await session.send("Emulation.setCPUThrottlingRate", { rate: cpuSlowdown });
  await sleep(1000); // lets the last page finish closing, so that it does not compete
  await page.goto(url, { waitUntil: "commit" });
  return { page, ...(await page.evaluate(startTimes)) };
}

async function firstAndRepeatVisit(path) {
  const server = await compressingServer();
  const context = await browser.newContext(tablet);
  const first = await visit(context, server.origin + path);
  await first.page.evaluate(() => navigator.serviceWorker.ready.then(() => new Promise((rest) => setTimeout(rest, 500))));
  await first.page.close();
  server.stop();
  const repeat = await visit(context, server.origin + path);
  await context.close();
  return { form: first.form, first: first.answer, repeat: repeat.answer };
}

const rows = [];
const report = (measure, ours, reference, must, aim, unit = "ms") => rows.push({
  measure, ours: `${ours.toFixed(1)} ${unit}`, reference: `${reference.toFixed(1)} ${unit}`,
  ratio: Number((ours / reference).toFixed(2)), must, aim, holds: ours / reference <= must,
});

const visits = { app: [], floor: [] };
for (let run = 0; run < runs; run++) {
  for (const name of ["floor", "app"]) visits[name].push(await firstAndRepeatVisit(`/${name}/`));
}
const middle = (name, key) => median(visits[name].map((times) => times[key]));
report("first visit, form usable", middle("app", "form"), middle("floor", "first"), 0.5, 0.3);
report("first visit, first answer", middle("app", "first"), middle("floor", "first"), 2.2, 1.5);
report("repeat visit offline", middle("app", "repeat"), middle("floor", "repeat"), 3, 1.5);

const server = await compressingServer();
for (const [job, name, step] of [["clutch-brake", "inertia_kgm2", 0.001], ["shaft-hub", "torque_nm", 90], ["clutch", "inertia_kgm2", 0.001]]) {
  const context = await browser.newContext({ ...tablet, serviceWorkers: "block" });
  const { page } = await visit(context, `${server.origin}/app/#job=${job}`);
  const values = Array.from({ length: 31 }, (_, i) => (step * (1 + (i * 7) % 20)).toFixed(4));
  const { typed, swapped } = await page.evaluate(keystrokes, { name, values });
  report(`keystroke, ${job}`, median(typed), median(swapped), 2.5, 1.5);
  await context.close();
}

const { page } = await visit(await browser.newContext(tablet), `${server.origin}/app/#job=clutch-brake`, 1);
const early = await page.evaluate(memoryAfter, { name: "inertia_kgm2", from: 0, to: 100 });
report("wasm memory, 5000 edits against 100", await page.evaluate(memoryAfter, { name: "inertia_kgm2", from: 100, to: 5000 }), early, 1.2, 1, "MB");

const siteBytes = [...zipped].filter(([path]) => path.startsWith("/app/")).reduce((sum, [, bytes]) => sum + bytes.length, 0);
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${runs} visits; site ${Math.round(siteBytes / 1000)} KB gzipped`);
console.table(rows);
server.stop();
await browser.close();
rmSync(floor, { recursive: true });
