import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { eventually, field, repository, selected, shows } from "../support/browser.js";
import { scratch, setUp } from "../support/fixture.js";
import { clutchDuty } from "../support/shop-page.js";

/** Builds the site with faults put into a copy of the source, so that the product needs no test hook. */
function faultySite(t, faults) {
  const folder = scratch(t);
  const overlay = {};
  for (const [path, opening, fault] of faults) {
    const source = readFileSync(join(repository, path), "utf8");
    assert.match(source, opening);
    const copy = join(folder, path.replaceAll("/", "_"));
    overlay[join(repository, path)] = copy;
    writeFileSync(copy, source.replace(opening, `$&\n${fault}\n`));
  }
  writeFileSync(join(folder, "overlay.json"), JSON.stringify({ Replace: overlay }));
  execFileSync("go", ["run", "./web/internal/tooling/build", "site", folder], {
    cwd: repository,
    env: { ...process.env, GOFLAGS: `-overlay=${join(folder, "overlay.json")}`, TORQFIT_SKIP_SETUP: "1" },
  });
  return folder;
}

const skip = !process.env.TORQFIT_EXHAUSTIVE && "builds a second site, so it needs TORQFIT_EXHAUSTIVE";

test("a panic in a calculation or a sketch gives a message, and the app carries on", { skip }, async (t) => {
  const folder = faultySite(t, [
    ["engine/formula.go", /func accelerationTorque.*\{/, 'if slipRPM == 666 { panic("injected") }'],
    ["web/sketch/sketch.go", /func Draw\(.*\{/, 'if b.Size == "12" { panic("injected") }'],
  ]);
  const { open } = await setUp(t, { folder, serviceWorkers: "block" });
  const page = await open(`#${clutchDuty}`);
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  await field(page, "speed_rpm").fill("666");
  await shows(page.locator("#summary"), /calculation failed/);
  assert.equal(await page.locator("[data-verdict]").count(), 0);
  assert.match(await page.locator("#summary a").getAttribute("href"), /#job=clutch&speed_rpm=666&/);
  await eventually(() => assert.match(logged.join("\n"), /panic: injected[^]*engine\/formula\.go:\d+/));
  const duty = { job: "brake", speed_rpm: 666, inertia_kgm2: 1, time_s: 1 };
  await assert.rejects(page.evaluate((duty) => torqfit.size(duty), duty), /calculation failed/);

  const reloaded = await open(new URL(page.url()).hash);
  await shows(reloaded.locator("#summary"), /calculation failed/);
  await field(reloaded, "speed_rpm").fill("700");
  await selected(reloaded, "14.105.10.1.1");

  await field(reloaded, "load_torque_nm").fill("20");
  await selected(reloaded, "14.105.12.1.1");
  await shows(reloaded.locator("#sketch"), /could not be drawn/);
  await shows(reloaded.locator("#order-text"), /14\.105\.12\.1\.1/);
});
