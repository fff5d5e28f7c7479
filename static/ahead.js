// Runs before the page is parsed, so that a link's wasm is asked for ahead of the first layout. Every visit waits for
// this script: it has to stay tiny.
import { buildFolder, firstFile, headStart } from "./folder.js";
import { linkLeadsOn } from "./link.js";

if (linkLeadsOn()) {
  headStart.torqfitDownload = fetch(new URL(firstFile, buildFolder));
  headStart.torqfitDownload.catch(() => {}); // program.js reports it
  document.documentElement.dataset.stage = "link";
}
