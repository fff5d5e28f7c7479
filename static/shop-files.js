// Fetches config.json, prices.csv and own series past every cache. The app keeps the last good copies.

const largestFile = 10 * 1024 * 1024;
const longestSilence = 6000;

/**
 * Gives up when the server falls silent, not when a large file takes long, and
 * stops reading once the file is too large for the app to take.
 * @param {URL} url
 * @returns {Promise<Uint8Array | null>} null if the file could not be fetched
 */
export async function fetchShopFile(url) {
  const abort = new AbortController();
  let timer = 0;
  const keepWaiting = () => {
    clearTimeout(timer);
    timer = setTimeout(() => abort.abort(), longestSilence);
  };
  try {
    keepWaiting();
    const response = await fetch(url, { cache: "no-cache", signal: abort.signal });
    if (!response.ok || !response.body) return null;
    const reader = response.body.getReader();
    /** @type {BlobPart[]} */
    const chunks = [];
    for (let size = 0; size <= largestFile; ) {
      keepWaiting();
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
    }
    void reader.cancel();
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
  }
}
