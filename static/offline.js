// The page's side of the service worker: installing, updating and the installed app's name.

/** @typedef {{install(): Promise<void>, update(): void, brand(name: string, accent: string, logo: string): void}} Offline */

/**
 * @param {URL} folder
 * @param {(state: "ready" | "update" | "unavailable") => void} report
 * @returns {Offline}
 */
export function keepOffline(folder, report) {
  /** @type {ServiceWorkerRegistration | undefined} */
  let registration;
  let brand = { name: "", accent: "", logo: "" };
  let applied = "";

  // A static host cannot put the config's name into the manifest, so the worker does.
  function applyBrand() {
    const worker = registration?.active;
    const query = new URLSearchParams({ name: brand.name, accent: brand.accent }).toString();
    if (!worker || navigator.serviceWorker.controller !== worker || query + brand.logo === applied) return;
    applied = query + brand.logo;
    document.querySelector("link[rel=manifest]")?.setAttribute("href", `manifest.webmanifest?${query}`);
    if (brand.logo) worker.postMessage({ keep: new URL(brand.logo, folder).href });
  }

  /** @param {ServiceWorker | null} worker */
  function watch(worker) {
    if (!worker) return;
    const look = () => {
      const replacing = registration?.active && registration.active !== worker;
      if (worker.state === "installed" && replacing) report("update");
      if (worker.state === "redundant" && !registration?.active) report("unavailable");
      if (worker.state !== "activated") return;
      report(registration?.waiting ? "update" : "ready");
      applyBrand();
      void navigator.storage?.persist?.();
    };
    worker.addEventListener("statechange", look);
    look();
  }

  return {
    async install() {
      try {
        const workers = navigator.serviceWorker;
        // register() would wait for a network that hangs; a worker that is already there need not.
        const existing = await workers.getRegistration(folder);
        registration = existing?.scope === folder.href && existing.active ? existing : await workers.register(new URL("sw.js", folder));
        workers.addEventListener("controllerchange", applyBrand);
        registration.addEventListener("updatefound", () => watch(registration?.installing ?? null));
        for (const worker of [registration.active, registration.waiting, registration.installing]) watch(worker);
        // An installed app on a tablet may never be reloaded.
        const lookForUpdate = () => document.hidden || registration?.update().catch(() => {});
        document.addEventListener("visibilitychange", lookForUpdate);
        if (registration === existing) void lookForUpdate();
      } catch {
        report("unavailable");
      }
    },
    update() {
      // The work in hand is in the link and in storage, so it survives the reload.
      const waiting = registration?.waiting;
      if (!waiting) return location.reload();
      waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
      waiting.postMessage({ takeOver: true });
    },
    brand(name, accent, logo) {
      brand = { name, accent, logo };
      document.querySelector("meta[name=apple-mobile-web-app-title]")?.setAttribute("content", name);
      applyBrand();
    },
  };
}
