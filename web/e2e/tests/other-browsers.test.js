import assert from "node:assert/strict";
import test from "node:test";
import { eventually, site } from "../support/browser.js";
import { otherBrowsers } from "../support/other-browsers.js";
import { serve } from "../support/server.js";

for (const { name, program, start } of otherBrowsers) {
  test(`the main path works in ${name}, online and offline`, { skip: !program && !process.env.CI && `${name} is not installed` }, async (t) => {
    const server = await serve({ "/fit/": site });
    t.after(server.stop);
    const browser = await start(t, program);
    t.diagnostic(browser.version);
    const shows = (id, pattern) => eventually(async () => assert.match(await browser.evaluate(`document.getElementById("${id}").textContent`), pattern), 60000);
    for (const query of ["", "index.html?utm_source=x"]) {
      await browser.goto(`${server.origin}/fit/${query}#lang=en&job=clutch&speed_rpm=700&inertia_kgm2=0.01&load_torque_nm=6&switches_per_hour=5000`);
      await shows("summary", /Check your entries/);
      await shows("duty", /Time to start/); // the installed app paints its form after the summary
      await browser.type("[name=time_s]", "0,15");
      await shows("summary", /14\.105\.10\.1\.1.*Fits.*26\.54 of 30/);
      await shows("sketch", /Ø125 h9/);
      await shows("order", /Coil voltage: 24 V DC/);
      await shows("offline", /Ready for offline use/);
      server.stop();
    }
  });
}
