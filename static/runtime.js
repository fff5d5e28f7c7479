// Runs the compiled Go program, on the page or in a worker.
import "./wasm_exec.js";

/**
 * @typedef {{importObject: WebAssembly.Imports, run(instance: WebAssembly.Instance): Promise<void>,
 *   env: Record<string, string>, _scheduledTimeouts: Map<number, number>}} GoRuntime
 * @typedef {{open(environment: import("./core.js").Environment): import("./core.js").App,
 *   supply(language: string, wording: string): void, collectGarbage(): void}} Core
 * @typedef {{Go: new () => GoRuntime, torqfitCore?: Core}} GoGlobals
 *
 * @typedef {object} Running
 * @property {Core} core
 * @property {(second: WebAssembly.Module) => Promise<void>} add gives a program its second part
 * @property {() => void} discard
 */

const globals = /** @type {GoGlobals} */ (/** @type {unknown} */ (globalThis));

/** @param {Blob | Response} wasm */
export const compile = async (wasm) => WebAssembly.compile(await wasm.arrayBuffer());

/** @param {WebAssembly.Module} first @param {WebAssembly.Module} [second] @returns {Promise<Running>} */
export async function run(first, second) {
  const go = new globals.Go();
  // The collector is in the second part. This puts its first run off from 4 MB of heap to 32 MB.
  if (!second) go.env = { GOGC: "800" };
  const instance = await WebAssembly.instantiate(first, go.importObject);
  /** @param {WebAssembly.Module} part */
  const link = (part) => WebAssembly.instantiate(part, { ...go.importObject, first: instance.exports });
  if (second) await link(second);
  globals.torqfitCore = undefined;
  const running = go.run(instance);
  const core = /** @type {Core | undefined} */ (globals.torqfitCore);
  // A program that has not announced itself has stopped, and its promise says why.
  if (!core) throw await running.then(() => new Error("the program did not start"), (error) => error);
  return {
    core,
    add: (part) => link(part).then(() => core.collectGarbage()),
    discard: () => go._scheduledTimeouts.forEach((timer) => clearTimeout(timer)),
  };
}
