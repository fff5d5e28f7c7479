// The first screen, the guide and the full form.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import test from "node:test";
import { eventually, field, phone, press, reload, selected, shows, started, tablet } from "../support/browser.js";
import { setUp } from "../support/fixture.js";
import { byTouch } from "../support/guide.js";

const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const linked = (page, key) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key);

test("the first screen works before the wasm arrives, in the browser's language", async (t) => {
  const { server, context, url } = await setUp(t, { device: phone, locale: "de-DE" });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  t.after(release);
  server.bend = async (path) => {
    if (path.includes(".wasm")) await released;
    return false;
  };
  const page = await context.newPage();
  await page.goto(url, { waitUntil: "domcontentloaded" });
  await shows(page.locator("#question"), /Was möchten Sie tun/);
  await eventually(async () => assert.ok(await page.locator("#task-hold use").evaluate((use) => use.getBBox().width)));
  await page.getByRole("link", { name: "Eine Last bei Stromausfall halten" }).tap();
  await page.locator("#task-hold[aria-current]").waitFor();
  release();
  await shows(page.locator("#question"), /Was für eine Maschine/);
});

test("Back, a reload, another machine and another task lose nothing", async (t) => {
  const page = await (await setUp(t, { device: phone })).open();
  const user = byTouch(page);
  const holds = (name, text) => eventually(async () => assert.equal(await field(page, name).inputValue(), text));
  await user.pick("Hold a load");
  await user.pick("Hoist");
  await user.answer({ "Drum’s diameter": "400", "Heaviest load": "900" });
  await field(page, "a.load_speed").fill("0.2");
  await page.waitForURL(/load_speed=0\.2/);
  await reload(page);
  await started(page);
  await holds("a.load_speed", "0.2");
  await page.goBack();
  await page.goBack();
  await holds("a.mass", "900");
  await page.goForward();
  await page.goForward();
  await holds("a.load_speed", "0.2");

  await user.pick("Back");
  await user.pick("Back");
  await user.pick("Vertical screw");
  await holds("a.mass", "900");
  await user.pick("Back");
  await user.pick("Back");
  await user.pick("Stop in an emergency");
  await user.pick("Hoist");
  await holds("a.load_speed", "0.2");
  await user.pick("Back");
  await holds("a.drum", "400");
});

test("a figure that is missing or unreadable is named, and nothing moves on", async (t) => {
  const page = await (await setUp(t, { device: phone })).open("#task=stop&q.machine=conveyor");
  await byTouch(page).answer({ "Moving mass": "300 Nm" });
  await shows(page.locator('[id="note-a.mass"]'), /unit does not suit/);
  await shows(page.locator('[id="note-a.incline"]'), /Nothing can be sized without this/);
  assert.equal(await page.evaluate(() => document.activeElement.name), "a.mass");
  assert.equal(linked(page, "ask"), "size");
});

test("continuous slip is not covered, and says why", async (t) => {
  const page = await (await setUp(t)).open();
  await byTouch(page).pick("Keep a tension");
  await shows(page.locator("main"), /not covered[^]*no rating for steady heat/);
  await press(page, "Choose another task");
  await page.locator("#tasks").waitFor();
});

test("the full form starts empty, and an example's figures stay marked until each is gone", async (t) => {
  const page = await (await setUp(t)).open();
  await byTouch(page).pick("Open the full form");
  await field(page, "speed_rpm").waitFor();
  const entered = await page.locator("#duty input").evaluateAll((inputs) => inputs.map(({ value }) => value));
  assert.equal(entered.join(""), "");
  assert.equal(await page.locator("[data-verdict]").count(), 0);

  await press(page, "Fill in an example");
  await field(page, "speed_rpm").fill("1150");
  await field(page, "power_kw").fill("½ hp");
  await reload(page);
  await shows(page.locator("#form-tools"), /left from the example: 4/);
  assert.equal(await page.locator('[data-mark="example"]').count(), 4);
  await press(page, "Remove them");
  // 2 · 9550 · 0.373 / 1150 = 6.2 Nm, and with no inertia the heat is unchecked.
  await selected(page, "14.105.06.1.1", "confirm");
  assert.equal(linked(page, "example"), null);
});

test("a free chain is built, shown and carried by the link", async (t) => {
  const page = await (await setUp(t)).open("#task=start");
  await byTouch(page).pick("Something else");
  await field(page, "machine.1.inertia_kgm2").fill("0");
  await field(page, "machine.2.ratio").fill("2");
  await field(page, "machine.2.efficiency_percent").fill("100");
  await shows(page.locator("#ratio-1"), /2 times slower/);
  await page.getByText("Add an element").tap();
  await page.getByRole("button", { name: "Solid or hollow cylinder" }).tap();
  await page.keyboard.type("200");
  await field(page, "machine.3.length_mm").fill("30");
  await reload(page);
  // π · 7850 · 0.03 · 0.2⁴ / 32 = 0.03699 kgm², at half the speed.
  await shows(page.locator("#shares .total"), /0\.009248\skgm²/);
  await page.getByRole("button", { name: /^Move 3/ }).tap();
  await shows(page.locator("#shares .total"), /0\.03699\skgm²/);
});

const lift = "task=start-stop&q.machine=lift&q.size=lift&a.mass=400&a.counter_mass=300&q.speed=load&a.load_speed=0.5" +
  "&q.gearbox=after&a.ratio=40&q.rotor=none&q.time=unknown&q.switches_per_hour=unknown&q.shaft_mm=figure&a.shaft_mm=25";
const hub = "task=fix-hub&q.shaft_mm=figure&a.shaft_mm=25&q.torque_nm=figure&a.torque_nm=100";
const screens = [
  "task=choose", "task=slip", "task=start", "task=start&q.machine=lead-screw", "task=index&q.machine=rotary-table",
  `${lift}&ask=gearbox`, `${lift}&ask=shaft_mm`, `${lift}&ask=check`, `${lift}&ask=answer`, hub, "ask=all",
  "job=brake&speed_rpm=700&inertia_kgm2=0.01&time_s=1&example=speed_rpm&estimated=time_s&unknown=shaft_mm",
];

// The phone is the narrowest, so it gets every language.
for (const [device, language] of [[phone, "en"], [phone, "de"], [phone, "es"], [tablet, "de"]]) {
  const { width } = device.viewport;
  test(`no page of the way in has a WCAG 2.2 AA violation, or sticks out, at ${width} px in ${language}`, async (t) => {
    const page = await (await setUp(t, { device })).open(`#lang=${language}`);
    await page.evaluate(axe);
    for (const screen of screens) {
      const { violations, scrollWidth } = await page.evaluate(async (fragment) => {
        const turned = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
        location.hash = fragment;
        await turned;
        scrollTo(0, 0);
        const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
        const result = await axe.run(document.getElementById("duty") ?? document, { runOnly });
        const told = ({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`);
        return { violations: result.violations.flatMap(told), scrollWidth: document.documentElement.scrollWidth };
      }, screen);
      assert.deepEqual(violations, [], screen);
      assert.equal(scrollWidth, width, screen);
    }
  });
}
