// Measures the built site against the floor, in one run. docs/performance.md gives the method.
// Arguments name the groups to measure; with none, all are.
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { field, launch, started, tablet } from "../support/browser.js";
import { lighthouseScore } from "./lighthouse.js";
import {
  firstAnswer, firstQuestionTime, firstScreenTime, keystrokes, memoryAfter, watchEchoes, watchStart,
} from "./probes.js";
import { compressingServer, siteBytes } from "./stage.js";

const runs = Number(process.env.RUNS ?? 21);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const switching = "speed_rpm=700&inertia_kgm2=0.01&load_torque_nm=6&time_s=0.15&switches_per_hour=3000";
const duties = {
  clutch: `#job=clutch&${switching}`,
  "clutch-brake": `#job=clutch-brake&${switching}`,
  "shaft-hub": "#job=shaft-hub&shaft_mm=40&torque_nm=400&hub_yield_mpa=355",
};

const browser = await launch();
const server = await compressingServer();
const rows = [];

function report(measure, ours, reference, must, aim, unit = "ms") {
  const ratio = Number((ours / reference).toFixed(2));
  const written = (figure) => `${figure.toFixed(1)} ${unit}`;
  const target = must && { must, aim, holds: ratio <= must };
  rows.push({ measure, ours: written(ours), reference: written(reference), ratio, ...target });
}

async function visit(context, url, cpuSlowdown = 4) {
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  const bytesPerSecond = 9e6 / 8;
  await page.addInitScript(watchStart);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false, latency: 60, downloadThroughput: bytesPerSecond, uploadThroughput: bytesPerSecond,
  });
  await session.send("Emulation.setCPUThrottlingRate", { rate: cpuSlowdown });
  await sleep(1000); // lets the last page finish closing, so that it does not compete
  await page.goto(url, { waitUntil: "commit" });
  return page;
}

/** Does some work on a page of its own, without a service worker. */
async function onPage(path, work, cpuSlowdown) {
  const context = await browser.newContext({ ...tablet, serviceWorkers: "block" });
  const result = await work(await visit(context, server.origin + path, cpuSlowdown));
  await context.close();
  return result;
}

async function firstAndRepeatVisit(path) {
  const own = await compressingServer();
  const context = await browser.newContext(tablet);
  const page = await visit(context, own.origin + path);
  const first = await page.evaluate(firstAnswer);
  const form = path.startsWith("/app/") && (await page.evaluate(() => editable));
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => new Promise((rest) => setTimeout(rest, 500))));
  await page.close();
  own.stop();
  const repeat = await (await visit(context, own.origin + path)).evaluate(() => answered);
  await context.close();
  return { first: first.time, bytes: first.bytes, form, repeat };
}

async function starts() {
  const visits = { app: [], floor: [] };
  for (let run = 0; run < runs; run++) {
    visits.floor.push(await firstAndRepeatVisit("/floor/"));
    const wayIn = await onPage("/app/", async (page) => ({
      screen: await page.evaluate(firstScreenTime),
      question: await page.evaluate(firstQuestionTime),
    }));
    visits.app.push({ ...wayIn, ...(await firstAndRepeatVisit(`/app/${duties.clutch}`)) });
  }
  const middle = (name, key) => median(visits[name].map((figures) => figures[key]));
  const sized = (measure, bytes, must, aim) =>
    rows.push({ measure, ours: `${Math.round(bytes / 1000)} KB`, must, aim, holds: bytes <= 1000 * must });
  sized("gzipped, until the first answer", middle("app", "bytes"), 1600, 1100);
  sized("gzipped, all", siteBytes, 2200, 1600);
  report("first screen usable", middle("app", "screen"), middle("floor", "first"), 0.4, 0.25);
  report("first answer from a link", middle("app", "first"), middle("floor", "first"), 2.3, 1.5);
  report("repeat visit offline", middle("app", "repeat"), middle("floor", "repeat"), 3, 1.5);
  // These two have no target. They show whether a wait has only been moved.
  report("a tap on a task, to its first question", middle("app", "question"), middle("floor", "first"));
  report("a link's form, drawing and lists", middle("app", "form"), middle("floor", "first"));
}

async function answers() {
  for (const [job, name, step] of [
    ["clutch-brake", "inertia_kgm2", 0.001], ["shaft-hub", "torque_nm", 90], ["clutch", "inertia_kgm2", 0.001],
  ]) {
    const values = Array.from({ length: 31 }, (_, i) => (step * (1 + ((i * 7) % 20))).toFixed(4));
    const turns = [];
    while (turns.length < Math.min(runs, 3)) {
      turns.push(await onPage(`/app/${duties[job]}`, async (page) => {
        await page.locator("#answer").waitFor();
        await started(page);
        return page.evaluate(keystrokes, { name, values });
      }));
    }
    const middle = (key) => median(turns.flatMap((times) => times[key]));
    report(`keystroke to painted answer, ${job}`, middle("typed"), middle("swapped"), 1.8, 1.2);
  }
}

/** Types into a field, and deletes it again, at five keys a second. */
function echoTimes(path, name, text) {
  return onPage(path, async (page) => {
    await field(page, name).first().click();
    await started(page);
    await page.keyboard.press("End");
    await page.evaluate(watchEchoes);
    const keys = [...text, ...Array(text.length).fill("Backspace")];
    for (let press = 0; press < 31; press++) {
      await sleep(200);
      await page.keyboard.press(keys[press % keys.length]);
    }
    await sleep(500);
    return page.evaluate(() => echoes);
  });
}

/** The three take turns, so that a machine whose speed drifts slows them alike. */
async function echoes() {
  const [bare, inForm, inSearch] = [[], [], []];
  for (let turn = 0; turn < Math.min(runs, 5); turn++) {
    bare.push(...(await echoTimes("/floor/input.html", "bare", "1234")));
    inForm.push(...(await echoTimes(`/app/${duties["clutch-brake"]}`, "inertia_kgm2", "1234")));
    inSearch.push(...(await echoTimes("/app/#view=catalogue", "code", "brake 30")));
  }
  report("key press to its character", median(inForm), median(bare), 2, 1.2);
  report("the same in the search box", median(inSearch), median(bare), 2, 1.2);
}

async function memory() {
  const [early, late] = await onPage(`/app/${duties["clutch-brake"]}`, async (page) => {
    await page.locator("#answer").waitFor();
    await started(page);
    const after = (from, to) => page.evaluate(memoryAfter, { name: "inertia_kgm2", from, to });
    return [await after(0, 100), await after(100, 5000)];
  }, 1);
  report("wasm memory, 5000 edits against 100", late, early, 1.2, 1.05, "MB");
}

async function scores() {
  for (const [measure, path] of Object.entries({
    "first screen": "/app/",
    "empty page with the embed": "/floor/shop.html",
    "page with an embedded part": "/floor/product.html",
  })) {
    const all = [];
    for (let run = 0; run < Math.min(runs, 5); run++) all.push(await lighthouseScore(server.origin + path));
    const score = Math.round(median(all));
    rows.push({ measure: `Lighthouse, ${measure}`, ours: score, must: 90, aim: 100, holds: score >= 90 });
  }
}

const groups = { scores, starts, answers, echoes, memory };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups)) await groups[name]();
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${runs} visits`);
console.table(rows, ["measure", "ours", "reference", "ratio", "must", "aim", "holds"]);
server.stop();
await browser.close();
