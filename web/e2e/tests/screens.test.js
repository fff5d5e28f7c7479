import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import test from "node:test";
import { phone, press, tablet } from "../support/browser.js";
import { setUp } from "../support/fixture.js";

const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

async function unfold(page) {
  for (const name of ["more", "limits", "add-element", "working", "charts", "accessories", "fitting", "data", "replacements", "rejected", "on-request", "shelf:ISK"]) {
    for (const summary of await page.locator(`details[data-section="${name}"]:not([open]) > summary`).all()) await summary.click();
  }
}

const screens = [
  "", "task=choose&lang=de", "task=hold&lang=es&units=us", "task=fix-hub&lang=de", "job=clutch&speed_rpm=fast&sped=1",
  "job=clutch-brake&speed_rpm=3500&inertia_kgm2=0.15&time_s=3", "view=catalogue&code=isr&part=ISR 24.50",
  "view=compare&compare=14.105.10.1.1&compare=450.25.4&compare=4.41.16&compare=ISH 40.65", "view=datasheet&task=index", "view=project",
];

for (const [name, device] of Object.entries({ tablet, phone })) {
  test(`no screen has a WCAG 2.2 AA violation, or sticks out, on a ${name}`, async (t) => {
    const { open } = await setUp(t, { device });
    await press(await open("#part=4.60.02"), "Add to project");
    for (const screen of screens) {
      const page = await open(`#${screen}`);
      await unfold(page);
      await page.evaluate(() => scrollTo(0, 0));
      await page.evaluate(axe);
      const { violations } = await page.evaluate(() => axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] }));
      assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`)), [], screen);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), device.viewport.width, screen);
      await page.close();
    }
  });
}

test("a datasheet prints on two pages at most", async (t) => {
  const { open } = await setUp(t);
  for (const duty of [
    "", "task=start-stop&part=14.800.12.23.7&lang=de", "task=hold&lang=es&units=us", "part=450.32.4&lang=de",
    "job=shaft-hub&shaft_mm=60&torque_nm=900&axial_force_kn=9&hub_yield_mpa=355&shaft_yield_mpa=500&shaft_bore_mm=20&part=ISC/L 60 x 90 - B",
  ]) {
    const page = await open(`#view=datasheet&${duty}`);
    for (const format of ["A4", "Letter"]) {
      assert.match((await page.pdf({ format })).toString("latin1"), /\/Type \/Pages\s+\/Count [12]\s/, `${format} ${duty}`);
    }
    assert.match(await page.locator(".reopen a").getAttribute("href"), /#job=.*&part=/);
  }
});
