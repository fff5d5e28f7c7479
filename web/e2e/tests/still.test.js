// An embed's first page comes from a worker, and the page's own program takes over from it.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { field, selected, shows, site } from "../support/browser.js";
import { scratch, setUp } from "../support/fixture.js";
import { appPolicy, clutchDuty, openShop } from "../support/shop-page.js";

async function embed(t, attributes, { bend = () => false, folder = site } = {}) {
  const { server, context, url } = await setUp(t, { folder, serviceWorkers: "block" });
  Object.assign(server, { bend, headers: { "Content-Security-Policy": appPolicy } });
  const body = `<script src="${url}embed.js"></script><torqfit-configurator ${attributes}></torqfit-configurator>`;
  const shop = await openShop(t, context, body);
  await shop.heard("ready");
  const app = shop.page.frames()[1];
  return { ...shop, app, running: () => app.evaluate(() => "torqfitCore" in window) };
}

test("a product page shows its part and price before the program runs, and the same page after", async (t) => {
  const folder = scratch(t, site);
  writeFileSync(join(folder, "prices.csv"), "part_id,price,currency\n14.105.10.1.1,187.50,EUR\n");
  const { page, app, heard, running } = await embed(t, 'part="14.105.10.1.1" lang="de"', { folder });
  assert.equal((await heard("select")).price, 187.5);
  await shows(app.locator("main"), /187,50/);
  const still = await app.locator("#app").innerText();
  assert.equal(await running(), false);

  const duty = { job: "shaft-hub", shaft_mm: 40, torque_nm: 1 };
  await page.evaluate((duty) => document.querySelector("torqfit-configurator").size(duty), duty);
  assert.equal(await running(), true);
  assert.equal(await app.locator("#app").innerText(), still);
  assert.deepEqual(await page.evaluate(() => events.map(({ type }) => type)), ["select", "ready"]);
});

test("a figure typed into a still is read in the unit beside it, and hides the old answer meanwhile", async (t) => {
  const { app, heard } = await embed(t, `duty="${clutchDuty}" units="us"`);
  const answerShown = await field(app, "load_torque_nm").evaluate((input) => {
    input.focus();
    input.value = "11";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    return document.querySelector("#summary article").checkVisibility({ visibilityProperty: true });
  });
  assert.equal(answerShown, false);
  const { duty } = await heard("select", ({ part }) => part === "14.105.12.1.1");
  assert.ok(Math.abs(duty.load_torque_nm - 11 * 1.355818) < 1e-3, `${duty.load_torque_nm} Nm are not 11 lbf·ft`);
  await selected(app, "14.105.12.1.1");
  assert.deepEqual(await app.evaluate(() => [document.activeElement.name, document.activeElement.value]), [
    "load_torque_nm", "11",
  ]);
});

test("the tap that starts the program does its own work too", async (t) => {
  const { app } = await embed(t, 'part="14.105.10.1.1"');
  await app.getByRole("button", { name: "Request a quote" }).first().tap();
  await app.getByLabel("E-mail").waitFor();
});

test("what is done in a still concerns its part, even if the shop then opens another", async (t) => {
  const { app, heard } = await embed(t, 'part="14.105.10.1.1"');
  await app.getByRole("button", { name: "Add to project" }).first().evaluate((button) => {
    button.click();
    location.replace("#part=14.115.06.1.1");
  });
  await heard("select", ({ part }) => part === "14.115.06.1.1");
  assert.match(app.url(), /part=14\.115\.06\.1\.1/);
  await app.getByRole("navigation", { name: "Screens" }).getByText("Project").click();
  await shows(app.locator("#positions"), /14\.105\.10\.1\.1/);
});

for (const [fault, answer] of Object.entries({
  "is missing": (response) => response.writeHead(404).end(),
  "is cut off": (response, body) => response.end(body.subarray(0, body.length >> 1)),
  hangs: () => true,
})) {
  test(`where the worker's script ${fault}, the page's own program answers`, async (t) => {
    const bend = (path, response, body) => path.endsWith("still-worker.js") && answer(response, body);
    const { app, running } = await embed(t, `duty="${clutchDuty}"`, { bend });
    await selected(app, "14.105.10.1.1");
    assert.equal(await running(), true);
  });
}
