// Runs before the first layout, so that a link's wasm is asked for ahead of it. Every visit waits for this script:
// it has to stay tiny.
import { download, firstFile } from "./download.js";
import { chooseLanguage } from "./languages.js";
import { linkLeadsOn } from "./link.js";
import { createLoader } from "./loader.js";
import { veil } from "./veil.js";

if (linkLeadsOn()) {
  download(firstFile);
  document.documentElement.dataset.stage = "link";
  if (parent === window && navigator.serviceWorker?.controller) veil();
}

// Without main.js, the first screen would look usable and do nothing.
addEventListener("load", () => "torqfit" in window || createLoader(chooseLanguage()).fail("failed"));
