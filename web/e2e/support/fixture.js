// One browser per test file; each test gets its own server and its own storage.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { launchForTests, site, started, tablet } from "./browser.js";
import { serve } from "./server.js";

const browser = await launchForTests();
after(() => browser.close());

export function scratch(t, copyOf) {
  const folder = mkdtempSync(join(tmpdir(), "torqfit-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  if (copyOf) cpSync(copyOf, folder, { recursive: true });
  return folder;
}

export async function host(t, mounts) {
  const server = await serve(mounts);
  t.after(server.stop);
  return server;
}

/** Serves a site under a sub-path. The test fails on an uncaught error, or a request to another host. */
export async function setUp(t, { folder = site, device = tablet, ...options } = {}) {
  const server = await host(t, { "/tools/fit/": folder });
  const context = await browser.newContext({ locale: "en-GB", ...device, ...options });
  const trouble = [];
  context.on("weberror", (error) => trouble.push(String(error.error())));
  context.on(
    "request",
    (request) =>
      /^(blob:|data:|file:|http:\/\/(127\.0\.0\.1|localhost):)/.test(request.url()) || trouble.push(request.url()),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(trouble, []);
  });
  const url = `${server.origin}/tools/fit/`;
  async function open(suffix = "") {
    const page = await context.newPage();
    await page.goto(url + suffix);
    await started(page);
    return page;
  }
  return { server, context, url, open };
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger()]);
  return readFileSync(await download.path(), "utf8");
}
