import assert from "node:assert/strict";
import test from "node:test";
import { eventually, site } from "../support/browser.js";
import { byScript } from "../support/guide.js";
import { journeys } from "../support/journeys.js";
import { otherBrowsers } from "../support/other-browsers.js";
import { serve } from "../support/server.js";

const lacksItsTime = "lang=en&job=clutch&speed_rpm=700&inertia_kgm2=0.01&load_torque_nm=6&switches_per_hour=5000";

for (const { name, program, start } of otherBrowsers) {
  const skip = !program && !process.env.CI && `${name} is not installed`;
  test(`the main path works in ${name} online and offline, and the four journeys offline`, { skip }, async (t) => {
    const server = await serve({ "/fit/": site });
    t.after(server.stop);
    const browser = await start(t, program);
    t.diagnostic(browser.version);
    const text = (id) => browser.evaluate(`document.getElementById("${id}").textContent`);
    const shows = (id, pattern) => eventually(async () => assert.match(await text(id), pattern), 60000);
    for (const query of ["", "index.html?utm_source=x"]) {
      await browser.goto(`${server.origin}/fit/${query}#${lacksItsTime}`);
      await shows("summary", /Check your entries/);
      await shows("duty", /Time to start/);
      await browser.type("[name=time_s]", "0,15");
      await shows("summary", /14\.105\.10\.1\.1.*Fits/);
      await shows("does", /26\.5\sNm/);
      await shows("sketch", /Ø125 h9/);
      await shows("order", /Coil voltage: 24 V DC/);
      await shows("offline", /Ready for offline use/);
      server.stop();
    }
    const user = byScript(browser);
    for (const [i, journey] of journeys.entries()) {
      await browser.goto(`${server.origin}/fit/?journey=${i}#lang=en`);
      await shows("offline", /Ready for offline use/);
      await journey.go(user);
      await user.pick("Find my part");
      await shows("does", new RegExp(`Torque needed\\s*${Number(journey.torque.toPrecision(3))}0*\\sNm`));
      await shows("order-text", journey.order);
    }
  });
}
