// Starts the set-up page's wasm. The types are the other side of web/internal/setup/wasm/main.go.
import "../wasm_exec.js";
import { unwrap } from "./parcels.js";

/**
 * @typedef {{name: string, bytes: Uint8Array<ArrayBuffer> | null}} NamedFile
 * @typedef {{type: "draw" | "edit" | "action" | "files" | "found" | "pack", name?: string, value?: string,
 *   on?: boolean, typing?: boolean, files?: NamedFile[]}} PageEvent
 * @typedef {{accent: string, logoType: string, logo: Uint8Array<ArrayBuffer> | null}} Brand
 * @typedef {{language: string, title: string, regions: Record<string, string>, wanted: string[], unsaved: boolean,
 *   preview: NamedFile[] | null, brand?: Brand, download: NamedFile[] | null, focus: string, fragment: string,
 *   copy: string}} Update
 * @typedef {{handle(event: PageEvent): Update, siteFile(name: string): Uint8Array<ArrayBuffer> | null}} Page
 * @typedef {{Go: new () => import("../runtime.js").GoRuntime,
 *   torqfitSetup(site: Uint8Array, languages: string[], address: string): Page | null}} SetupGlobals
 */

/** @param {string} address where the site is served, or "" @returns {Promise<Page>} */
export async function openPage(address) {
  const globals = /** @type {SetupGlobals} */ (/** @type {unknown} */ (globalThis));
  const go = new globals.Go();
  const program = new Blob([unwrap("program")]).stream().pipeThrough(new DecompressionStream("gzip"));
  const { instance } = await WebAssembly.instantiate(await new Response(program).arrayBuffer(), go.importObject);
  void go.run(instance);
  const page = globals.torqfitSetup(unwrap("site"), [...navigator.languages], address);
  if (!page) throw new Error("site.js is damaged");
  return page;
}
