// The progress bar and its messages, which must work without the wasm.

/** @typedef {{progress(event: ProgressEvent): void, show(): void, done(): void, fail(reason: string): void}} Loader */

/** @param {string} language @returns {Loader} */
export function createLoader(language) {
  const box = /** @type {HTMLElement} */ (document.getElementById("loader"));
  const message = /** @type {HTMLElement} */ (box.querySelector("p"));
  const bar = /** @type {HTMLProgressElement} */ (box.querySelector("progress"));
  /** @type {Record<string, string>} */
  const words = JSON.parse(box.dataset.words ?? "{}")[language];
  if (message.textContent !== words.loading) message.textContent = words.loading; // a change costs a layout
  let shown = 0;
  return {
    progress({ loaded, total }) {
      // Of a compressed file, some browsers count the unpacked bytes and know no total.
      const share = loaded / (total >= loaded ? total : Number(box.dataset.bytes));
      // Each change costs a frame, which the download should have instead.
      if (share - shown >= 0.1) bar.value = shown = share;
    },
    show() {
      box.hidden = false;
      box.classList.add("awaited");
    },
    done() {
      box.hidden = true;
    },
    fail(reason) {
      const retry = document.createElement("button");
      retry.textContent = words.retry;
      retry.onclick = () => location.reload();
      message.textContent = words[reason];
      box.replaceChildren(message, retry);
      box.className = "loader awaited notice alert";
      box.setAttribute("role", "alert");
      box.hidden = false;
      // Without the engine, no answer on the page is current.
      for (const stale of document.querySelectorAll("#answer, #dock, #compare, #datasheet")) stale.replaceChildren();
    },
  };
}
