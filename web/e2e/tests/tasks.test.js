import assert from "node:assert/strict";
import test from "node:test";
import { field, phone, selected, shows, tablet } from "../support/browser.js";
import { setUp } from "../support/fixture.js";

// Each expected part follows from the catalogue for the task's example with that one entry changed.
const tasks = [
  // 2·(0.0124·1450/(9.55·0.365) + 5.45) is over 15 Nm.
  ["Start and stop a load", "machine.3.mass_kg", "500", /^INTORQ 14\.137\.10\.1\.3\n[^]*Coil voltage: 24 V DC/],
  // 90° leave 1.29 s, for which the smallest size is enough.
  ["Index", "stop_angle_deg", "90", /^INTORQ 14\.137\.06\.1\.3\n/],
  // 2.5·(2.3 + 12.3) Nm is over the 32 Nm of the largest 4.76.
  ["Hold a load when power fails", "machine.4.mass_kg", "500", /^Goizper 4\.74\.05\nSpring-applied/],
  // 2·9550·45/900 = 955 Nm.
  ["Engage at standstill", "power_kw", "45", /^Goizper 4\.40\.10\n[^]*Tooth form: trapezoidal/],
  ["Fix a hub to a shaft", "shaft_mm", "170", /^INKOMA ISH 170\.225\n[^]*Shaft: Ø 170 mm/],
  ["Join two shafts", "shaft_mm", "35", /^INKOMA ISK 35\.80\n[^]*Shaft: Ø 35 mm/],
];

for (const [name, device] of Object.entries({ tablet, phone })) {
  test(`each task leads to an order text by touch on a ${name}`, async (t) => {
    const { open } = await setUp(t, { device });
    for (const [task, input, text, order] of tasks) {
      const page = await open();
      await page.getByRole("button", { name: "Guide me" }).tap();
      await page.getByRole("button", { name: task }).tap();
      await field(page, input).tap();
      await field(page, input).fill(text);
      if (device === phone) await page.getByRole("button", { name: "Show answer" }).tap();
      await page.getByRole("button", { name: "Configure and order" }).tap();
      await shows(page.locator("#order-text"), order);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), device.viewport.width, "nothing sticks out sideways");
      await page.close();
    }
  });
}

async function tabTo(page, locator) {
  for (let presses = 0; presses < 150; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab never reaches ${locator}`);
}

test("each task leads to an order text by keyboard alone", async (t) => {
  const { open } = await setUp(t, { hasTouch: false, permissions: ["clipboard-read", "clipboard-write"] });
  for (const [task, input, text, order] of tasks) {
    const page = await open();
    const activate = async (name) => {
      await tabTo(page, page.getByRole("button", { name }));
      await page.keyboard.press("Enter");
    };
    await activate("Guide me");
    await activate(task);
    await tabTo(page, field(page, input));
    await page.keyboard.type(text);
    await activate("Configure and order");
    await activate("Copy order text");
    await shows(page.locator("#order .flash"), /Copied/);
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), order);
    await page.close();
  }
});

test("each job leads from the expert form to its order text", async (t) => {
  const page = await (await setUp(t)).open();
  const order = page.locator("#order-text");
  await field(page, "shaft_mm").fill("24");
  await selected(page, "14.105.10.1.3");
  await field(page, "feature.armature").selectOption("hub");
  await selected(page, "14.105.10.1.1", "confirm");
  await shows(order, /Rotor bore: Ø 24 mm H7, keyway DIN 6885\/1 P9\nHub bore: Ø 24 mm H7 \(on request\)/);

  await field(page, "job").selectOption("clutch-brake");
  await field(page, "switches_per_hour").fill("3000");
  await page.locator('#series [data-part="14.800.10.11.1"] button').click();
  assert.ok(await field(page, "feature.drive").locator("[value=hollow-b5]").isDisabled(), "no version has feet and a B5 drive");
  assert.ok(await field(page, "feature.output").locator("[value=hollow]").isDisabled(), "size 10 has no hollow output");
  await field(page, "feature.feet").selectOption("no");
  await field(page, "feature.drive").selectOption("hollow-b5");
  await field(page, "feature.backlash").selectOption("backlash-free");
  await shows(order, /^INTORQ 14\.800\.10\.10\.8\n[^]*Output shaft: Ø 24 mm k6[^]*Drive flange: Ø 200 mm/);

  await field(page, "job").selectOption("brake");
  await field(page, "shaft_mm").fill("15");
  await shows(order, /^INTORQ 14\.115\.06\.1\.1\n[^]*Hub bore: Ø 15 mm/);

  await field(page, "job").selectOption("shaft-hub");
  await page.locator('#series [data-part^="ISP 40"] button').click();
  await field(page, "option.design").selectOption("B");
  await shows(order, /^INKOMA ISP 40\.150\/3\n[^]*Design: B/);

  await field(page, "job").selectOption("shaft-shaft");
  await shows(order, /^INKOMA ISK 40\.94\n[^]*Shaft: Ø 40 mm/);
});

test("a free chain is built, shown and carried by the link", async (t) => {
  const page = await (await setUp(t)).open();
  await page.getByRole("button", { name: "Describe the machine" }).tap();
  await field(page, "template").selectOption("flywheel");
  await page.getByText("Add an element").tap();
  await page.getByRole("button", { name: "Gear or belt stage" }).tap();
  await page.keyboard.type("2");
  await field(page, "machine.3.efficiency_percent").fill("100");
  await shows(page.locator("#ratio-2"), /2 times slower/);
  await page.getByRole("button", { name: /^Move 3/ }).tap();
  await page.getByRole("button", { name: /^Move 2/ }).tap();
  await page.reload();
  // The flywheel's 0.03699 kgm² and 1 Nm, at half the speed.
  await shows(page.locator("#shares .total"), /0\.009248\skgm²\s+0\.5\sNm/);
});
