// The app's side of embed.js.

/** @typedef {{announce(type: string, detail: unknown): void}} Host */

/**
 * Talks to the embedding page and to no one else.
 * @param {string | null} origin the host page's, as embed.js states it
 * @param {(duty: unknown) => Promise<unknown>} size
 * @returns {Host | null}
 */
export function connectHost(origin, size) {
  if (!origin || !/^https?:\/\/[^/]+$/.test(origin)) return null;
  /** @param {string} type @param {unknown} detail @param {number} [id] */
  const announce = (type, detail, id) => parent.postMessage({ torqfit: type, detail, id }, origin);

  document.documentElement.classList.add("embedded");
  new ResizeObserver(() => announce("height", Math.ceil(document.body.getBoundingClientRect().height))).observe(document.body);
  addEventListener("message", ({ source, origin: sender, data }) => {
    if (source !== parent || sender !== origin || data?.torqfit !== "size") return;
    size(data.detail).then((result) => announce("result", result, data.id), (error) => announce("refusal", error.message, data.id));
  });
  return { announce };
}
