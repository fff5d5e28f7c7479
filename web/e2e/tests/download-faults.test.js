// Each file of the build, cut off on its way. offline.test.js has the faults of an update and of the first wasm.
import assert from "node:assert/strict";
import test from "node:test";
import { eventually, press, selected, shows, started } from "../support/browser.js";
import { downloaded, setUp } from "../support/fixture.js";
import { clutchDuty } from "../support/shop-page.js";

/** Opens the app with the first half of one file, until mend is called. */
async function openWithHalfOf(t, file, fragment) {
  const { server, context, url } = await setUp(t, { serviceWorkers: "block" });
  server.bend = (path, response, body) => path.endsWith(file) && response.end(body.subarray(0, body.length >> 1));
  // A script that is cut off throws, as it should.
  context.removeAllListeners("weberror");
  const page = await context.newPage();
  await page.goto(`${url}#${fragment}`);
  return { page, mend: () => (server.bend = () => false) };
}

for (const file of ["main.js", "-more.wasm", "words/de.txt"]) {
  test(`a truncated ${file} gives a message and no verdict, and a retry works`, async (t) => {
    const { page, mend } = await openWithHalfOf(t, file, clutchDuty);
    await shows(page.getByRole("alert"), /missing or incomplete/);
    assert.equal(await page.locator("[data-verdict]").count(), 0);
    mend();
    await press(page, "Try again");
    await selected(page, "14.105.10.1.1");
  });
}

test("a truncated ahead.js costs only its head start", async (t) => {
  const { page } = await openWithHalfOf(t, "ahead.js", clutchDuty);
  await started(page);
  await selected(page, "14.105.10.1.1");
});

test("a wasm that cannot be put into a blob, as on a full disk, is fetched into memory", async (t) => {
  const { context, open } = await setUp(t, { serviceWorkers: "block" });
  await context.route("**/*.wasm", (route) => (route.request().resourceType() === "xhr" ? route.abort() : route.continue()));
  await selected(await open(`#${clutchDuty}`), "14.105.10.1.1");
});

test("a download that stalls shows how far it has come", async (t) => {
  const { server, context, url } = await setUp(t, { serviceWorkers: "block" });
  server.bend = (path, response, body) => {
    if (path.endsWith(".wasm")) response.write(body.subarray(0, body.length >> 1));
    return path.endsWith(".wasm");
  };
  const page = await context.newPage();
  await page.goto(`${url}#${clutchDuty}`);
  await eventually(async () => {
    const share = await page.getByRole("progressbar").evaluate((bar) => bar.value);
    assert.ok(share >= 0.4 && share <= 0.5, `${share} is not about half`);
  });
});

test("the guide can be followed without its pictures", async (t) => {
  const { page } = await openWithHalfOf(t, ".svg", "");
  await page.getByRole("link", { name: /^Stop a load/ }).click();
  await page.getByRole("button", { name: /^Conveyor/ }).click();
  await page.getByRole("textbox", { name: /mass/i }).waitFor();
});

test("a truncated 3D view gives a message, and a second try needs no reload", async (t) => {
  const { page, mend } = await openWithHalfOf(t, "viewer.js", "view=part&part=14.105.10.1.1");
  await press(page, "3D");
  await shows(page.getByRole("alert"), /could not be loaded/);
  mend();
  await press(page, "3D");
  await page.getByRole("application", { name: /in 3D/ }).waitFor();
});

test("a truncated zip writer gives a message, and a second try needs no reload", async (t) => {
  const { page, mend } = await openWithHalfOf(t, "archive.js", clutchDuty);
  await press(page, "Add to project");
  await page.getByRole("navigation").getByText("Project").click();
  const zip = () => page.locator('[data-action="zip"]').click();
  await zip();
  await shows(page.getByRole("alert"), /could not be loaded/);
  mend();
  assert.match(await downloaded(page, zip), /^PK[^]*14\.105\.10\.1\.1[^]*\.step/);
});
