import assert from "node:assert/strict";
import test from "node:test";
import { eventually, field, press, selected, shows, started } from "../support/browser.js";
import { downloaded, setUp } from "../support/fixture.js";
import { clutchDuty } from "../support/shop-page.js";

const sized = `#${clutchDuty}`;
const positions = (page, count) =>
  eventually(async () => assert.equal(await page.locator(".positions > li").count(), count));
const toProject = (page) => page.getByRole("navigation").getByRole("button", { name: "Project" }).click();
const importFile = (page, text) =>
  field(page, "import").setInputFiles({ name: "p.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("a project is saved as one works, in two tabs, and travels as a file", async (t) => {
  const { open } = await setUp(t);
  const one = await open(sized);
  await press(one, "Add to project");
  await toProject(one);
  await press(await open("#job=shaft-shaft&shaft_mm=40&torque_nm=300"), "Add to project");
  await positions(one, 2);
  await field(one, "project.name").pressSequentially("Line <b>7</b>");
  await one.getByLabel("Note").first().fill("=HYPERLINK(1)");
  await one.getByLabel("Quantity").first().fill("3");
  await press(one, "Delete");
  await positions(one, 1);
  await press(one, "Undo");
  await press(one, "Change sizing");
  await field(one, "switches_per_hour").fill("20000");
  await selected(one, "14.105.10.1.1", "no");
  await press(one, "Done");
  await one.reload();
  await started(one);
  await shows(one.locator(".positions > li").first(), /Does not fit[^]*would overheat/);
  const table = await downloaded(one, () => press(one, "Export CSV"));
  assert.match(table, /,3,"INTORQ 14\.105\.10\.1\.1",[^]*"'=HYPERLINK\(1\)"/);

  const file = await downloaded(one, () => press(one, "Save project file"));
  const elsewhere = await (await setUp(t)).open("#view=project");
  await importFile(elsewhere, file.slice(0, -20));
  await shows(elsewhere.getByRole("alert"), /damaged.*Nothing was changed/);
  await importFile(elsewhere, file);
  await positions(elsewhere, 2);
  assert.equal(await field(elsewhere, "project.name").inputValue(), "Line <b>7</b>");
});

const sabotage = {
  full: () => {
    for (let size = 1 << 22, n = 0; size > 0; size >>= 1) {
      try {
        for (;;) localStorage.setItem(`host${n++}`, "x".repeat(size));
      } catch {}
    }
  },
  blocks: () => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("denied", "SecurityError"); } });
    }
  },
};
for (const [word, script] of Object.entries(sabotage)) {
  test(`storage that is ${word === "full" ? "full" : "blocked"} says so and offers the file`, async (t) => {
    const { context, open } = await setUp(t);
    await context.addInitScript(script);
    const page = await open(sized);
    await press(page, "Add to project");
    await shows(page.getByRole("alert"), new RegExp(word));
    const file = await downloaded(page, () => press(page, "Save project file"));
    assert.equal(JSON.parse(file).positions[0].part, "14.105.10.1.1");
  });
}

test("corrupt storage is reported, kept, and does not stop the app", async (t) => {
  const { open } = await setUp(t);
  const first = await open(sized);
  await press(first, "Add to project");
  await field(first, "units").selectOption("us");
  await first.evaluate(() => {
    for (const key of Object.keys(localStorage)) localStorage.setItem(key, localStorage.getItem(key).slice(0, -9));
  });
  const page = await open(sized);
  await shows(page.getByRole("alert"), /damaged/);
  await press(page, "Add to project");
  assert.match(await downloaded(page, () => press(page, "Save it as a file")), /14\.105\.10\.1\.1/);
  await toProject(page);
  await positions(page, 1);
});

test("a tab that is killed while it saves leaves a whole project", async (t) => {
  const { context, open } = await setUp(t);
  const page = await open(sized);
  await press(page, "Add to project");
  await toProject(page);
  const witness = await open("#view=project");
  const session = await context.newCDPSession(page);
  await page.getByLabel("Note").evaluate((note) => {
    let saves = 0;
    setInterval(() => {
      note.value = `save ${++saves} ${"x".repeat(1500)} end`;
      note.dispatchEvent(new Event("input", { bubbles: true }));
    });
  });
  await eventually(async () => assert.match(await witness.getByLabel("Note").inputValue(), /^save \d\d/));
  await witness.close();
  await Promise.all([page.waitForEvent("crash"), void session.send("Page.crash").catch(() => {})]);
  const after = await open("#view=project");
  assert.match(await after.getByLabel("Note").inputValue(), /^save \d\d+ x{1500} end$/);
  assert.equal(await after.getByRole("alert").count(), 0);
});
