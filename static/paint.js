// Timing around the browser's paints.

const longestWait = 250;

/**
 * Resolves once what is on the page has been painted. A hidden tab or a frame out of sight never paints,
 * so a timer stands by.
 * @returns {Promise<unknown>}
 */
export function afterPaint() {
  return new Promise((resolve) => {
    setTimeout(resolve, longestWait);
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  });
}

/** Resolves once the page's first text is on the screen, which is some time after its paint. */
export function firstPaint() {
  return new Promise((resolve) => {
    void afterPaint().then(() => setTimeout(resolve, longestWait));
    new PerformanceObserver((paints) => paints.getEntriesByName("first-contentful-paint").forEach(resolve))
      .observe({ type: "paint", buffered: true });
  });
}

/**
 * On a narrow screen the answer stands above the form, and Safari does not anchor the scroll position.
 * @param {() => void} change of the page
 */
export function keepingFieldInPlace(change) {
  const field = document.activeElement;
  if (matchMedia("(min-width: 900px)").matches || !field?.closest("#duty")) return change();
  const { top } = field.getBoundingClientRect();
  change();
  const shift = field.isConnected ? field.getBoundingClientRect().top - top : 0;
  if (shift) scrollBy(0, shift);
}
