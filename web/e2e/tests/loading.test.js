import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually, field, selected, shows, site, started } from "../support/browser.js";
import { scratch, setUp } from "../support/fixture.js";
import { clutchDuty, liftDuty, openShop } from "../support/shop-page.js";

/** Keeps the program's second part back until the returned function is called. */
function holdSecondPart(server) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  server.bend = async (path) => void (path.endsWith("-more.wasm") && (await released));
  return release;
}

function siteWith(t, config) {
  const folder = scratch(t, site);
  writeFileSync(join(folder, "config.json"), JSON.stringify({ version: 1, ...config }));
  return folder;
}

test("a link's first answer needs only the first part of the program", async (t) => {
  const { server, context, url } = await setUp(t, { serviceWorkers: "block" });
  t.after(holdSecondPart(server));
  const page = await context.newPage();
  for (const [i, link] of [
    clutchDuty, `${clutchDuty}&lang=de&units=us&part=4.60.02`, liftDuty, "job=shaft-hub&shaft_mm=40&torque_nm=400",
    "job=clutch-brake&speed_rpm=900&power_kw=2", "job=shaft-shaft&shaft_mm=22.225&torque_nm=10",
  ].entries()) {
    await page.goto(`${url}?${i}#${link}`);
    await page.locator("#summary [data-verdict]").first().waitFor();
  }
});

test("while the second part hangs, the answer stands, and what is entered is kept and answered", async (t) => {
  const { server, context, url } = await setUp(t, { serviceWorkers: "block" });
  const release = holdSecondPart(server);
  const page = await context.newPage();
  await page.goto(`${url}#${clutchDuty}`);
  await selected(page, "14.105.10.1.1");
  await shows(page.locator("#duty"), /Loading the form/);
  await field(page, "units").selectOption("us");
  assert.equal(await page.locator("#summary [data-verdict]").first().isVisible(), false, "the answer in Nm is stale");
  release();
  await selected(page, "14.105.10.1.1");
  await started(page);
  // 6 Nm, at 1.35582 Nm to the pound-foot.
  assert.match(await field(page, "load_torque_nm").inputValue(), /^4\.425/);
});

test("while the second part hangs, one link's verdict does not stand for the next link", async (t) => {
  const { server, context, url } = await setUp(t, { serviceWorkers: "block" });
  const release = holdSecondPart(server);
  const page = await context.newPage();
  await page.goto(`${url}#${clutchDuty}`);
  await selected(page, "14.105.10.1.1");
  await page.goto(`${url}#${clutchDuty.replace("load_torque_nm=6", "load_torque_nm=15")}`);
  await page.locator("#summary article").waitFor({ state: "hidden", timeout: 5000 });
  release();
  await selected(page, "14.105.12.1.1");
});

test("a reload or a print right behind a keystroke has that keystroke", async (t) => {
  const { open } = await setUp(t, { serviceWorkers: "block" });
  const page = await open(`#${clutchDuty}`);
  await page.evaluate(() => {
    window.type = (name, value) =>
      Object.assign(document.querySelector(`[name=${name}]`), { value }).dispatchEvent(new Event("input", { bubbles: true }));
  });
  const printed = await page.evaluate(() => {
    type("load_torque_nm", "15");
    dispatchEvent(new Event("beforeprint"));
    return document.querySelector("#summary article").dataset.part;
  });
  assert.equal(printed, "14.105.12.1.1");
  await Promise.all([page.waitForEvent("load"), page.evaluate(() => location.reload(type("load_torque_nm", "1")))]);
  await selected(page, "14.105.08.1.1");
  assert.equal(await field(page, "load_torque_nm").inputValue(), "1");
});

test("Back undoes a keystroke that a reload has followed at once", async (t) => {
  const { open } = await setUp(t, { serviceWorkers: "block" });
  const page = await open(`#${clutchDuty}`);
  await Promise.all([page.waitForEvent("load"), field(page, "load_torque_nm").evaluate((input) => {
    Object.assign(input, { value: "1" }).dispatchEvent(new Event("input", { bubbles: true }));
    location.reload();
  })]);
  await started(page);
  await selected(page, "14.105.08.1.1");
  await page.evaluate(() => history.back());
  await selected(page, "14.105.10.1.1");
});

test("nothing is in the page before its styles, since a host's page would count their effect as a shift", async (t) => {
  const { server, context, url } = await setUp(t, { serviceWorkers: "block" });
  server.bend = async (path) => void (path.endsWith("app.css") && (await sleep(500)));
  await context.addInitScript(() => new MutationObserver(() => {
    if (document.body) window.sheetsAtFirst ??= document.styleSheets.length;
  }).observe(document, { childList: true, subtree: true }));
  const page = await context.newPage();
  await page.goto(url);
  assert.equal(await page.evaluate(() => window.sheetsAtFirst), 1);
});

test("a first answer that needs the second part waits for it", async (t) => {
  const { open } = await setUp(t, { serviceWorkers: "block" });
  await selected(await open(`#${clutchDuty}&part=14.105.12.1.1-24V-25/25`), "14.105.12.1.1");
});

test("a site in another language than the browser's answers in its own", async (t) => {
  const { open } = await setUp(t, { folder: siteWith(t, { languages: ["es"] }), serviceWorkers: "block" });
  const page = await open(`#${clutchDuty}`);
  await selected(page, "14.105.10.1.1");
  await shows(page.locator("#top"), /Catálogo/);
  assert.doesNotMatch(await page.locator("#app").innerText(), /⁇/);
});

test("without the wasm, the first screen has the site's name, colour, language and range, as with it", async (t) => {
  const folder = siteWith(t, { name: "Antriebe <Nord>", accent: "#ffcc00", languages: ["de"], makers: ["inkoma"] });
  const { server, context, url } = await setUp(t, { folder, serviceWorkers: "block" });
  const release = holdSecondPart(server);
  const page = await context.newPage();
  await page.goto(url);
  const look = () => page.evaluate(() => ({
    title: document.title,
    header: document.getElementById("top").innerText,
    tasks: [...document.querySelectorAll("#tasks a")].map((tile) => tile.innerText),
    accent: getComputedStyle(document.querySelector("#top [aria-current]")).borderBottomColor,
  }));
  await shows(page.locator("#top"), /Antriebe <Nord>[^]*Katalog/);
  const plain = await look();
  assert.equal(plain.tasks.length, 2);

  release();
  await page.evaluate(() => torqfit.size({ job: "shaft-hub", shaft_mm: 40, torque_nm: 1 }));
  assert.deepEqual(await look(), plain);
});

test("an embedded first screen downloads the program, and runs it only when it is used", async (t) => {
  const { context, url } = await setUp(t, { serviceWorkers: "block" });
  const twoLines = `<script src="${url}embed.js"></script><torqfit-configurator></torqfit-configurator>`;
  const shop = await openShop(t, context, twoLines);
  await shop.heard("ready");
  const running = () => shop.page.frames()[1].evaluate(() => "torqfitCore" in window);
  assert.equal(await running(), false);
  await shop.frame.locator("#tasks a").first().hover();
  await eventually(async () => assert.ok(await running()));
});
