// Starts the system's Chromium and opens the app in it.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const site = join(repository, "dist/site");
export const tablet = { viewport: { width: 1180, height: 820 }, hasTouch: true };
export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export function findProgram(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function launchOptions() {
  const executablePath = process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");
  assert.ok(executablePath, "Chromium was not found: install it, or set CHROMIUM to its path");
  return { executablePath, args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"] };
}

export const launch = () => chromium.launch(launchOptions());

/** The headless shell draws no window around each test's pages, which saves a third of the time. */
export function launchForTests() {
  const shell = process.env.CHROMIUM ? undefined : findProgram("chromium-headless-shell");
  return chromium.launch({ ...launchOptions(), ...(shell && { executablePath: shell }) });
}

/** Retries until the assertions inside hold. */
export async function eventually(check, patience = 20000) {
  for (const start = Date.now(); ; await sleep(40)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > patience) throw error;
    }
  }
}

/** Reloads from within the page: the driver's own reload can overtake the address that a keystroke has just written. */
export const reload = (page) => Promise.all([page.waitForEvent("load"), page.evaluate(() => location.reload())]);

export const started = (page) => page.locator("#loader").waitFor({ state: "hidden" });
export const offlineReady = (page) => page.getByText("Ready for offline use").waitFor();
export const field = (page, name) => page.locator(`[name="${name}"]`);
export const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
export const shows = (locator, pattern) => eventually(async () => assert.match(await locator.innerText(), pattern));

/** Waits for the selected part to be this one, with this verdict. */
export const selected = (page, id, verdict = "fits") =>
  page.locator(`#summary article[data-part="${id}"][data-verdict="${verdict}"]`).waitFor();
