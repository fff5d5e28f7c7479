// The ways to start an app and have it read the link.

/**
 * @typedef {import("./core.js").AppEvent} AppEvent
 * @typedef {import("./core.js").Update} Update
 * @typedef {import("./program.js").Instance} Instance
 * @typedef {(whole: boolean) => Promise<Instance>} Launch
 * @typedef {{arrived: import("./core.js").AppFile[], next(): Promise<unknown>}} Arrivals the distributor's files
 * @typedef {{instance: Instance, given: number}} Opened given counts the arrived files that the app has
 */

/** @param {Launch} launch @param {Arrivals} files @param {(update: Update) => void} apply */
export function openings(launch, files, apply) {
  /**
   * Gives an app the distributor's files until it has enough of them to read the link.
   * @param {Instance} instance
   * @param {AppEvent[]} entries what the user has done so far, which it takes over, so that the page is drawn once
   * @returns {Promise<Opened>}
   */
  async function readLink(instance, entries, show = apply) {
    for (let given = 0; ; await files.next()) {
      for (const entry of entries.splice(0)) instance.app.handle(entry);
      const update = instance.app.handle({ type: given ? "file" : "start", files: files.arrived.slice(given) });
      given = files.arrived.length;
      show(update);
      if (update.effects.some(([name]) => name === "rest")) return { instance, given };
    }
  }

  return {
    /** @returns {Promise<Opened | undefined>} undefined if the answer needs the second part after all */
    async withFirstPart() {
      /** @type {Instance | undefined} */
      let instance;
      try {
        instance = await launch(false);
        return await readLink(instance, []);
      } catch (error) {
        if (!(error instanceof WebAssembly.RuntimeError)) throw error;
        instance?.discard();
        return undefined;
      }
    },

    /** @param {AppEvent[]} entries */
    withAll: async (entries) => readLink(await launch(true), entries),

    /** Draws nothing, since the user may be typing into the still. */
    async behindStill() {
      const opened = await readLink(await launch(true), [], (update) => apply({ ...update, page: "", patches: [] }));
      opened.instance.app.handle({ type: "rest" });
      return opened;
    },
  };
}
