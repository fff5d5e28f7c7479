// What the benchmark runs inside the page.

/** Notes when the first verdict and the form have been painted, and keeps hold of the wasm's memory. */
export function watchStart() {
  window.afterPaint = () => new Promise((done) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => done(performance.now());
    channel.port2.postMessage(0);
  }));
  window.painted = (selector) => new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      done(afterPaint());
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  window.answered = painted("[data-verdict]");
  window.editable = painted("#duty input");
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    window.wasmMemory = instance.exports?.mem ?? window.wasmMemory;
    return instance;
  };
  window.type = (name, text) => {
    const input = document.querySelector(`[name=${name}]`);
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  };
}

/** When the first verdict was painted, and the bytes of all that was asked for until then. */
export async function firstAnswer() {
  const time = await answered;
  await new Promise((rest) => setTimeout(rest, 1500));
  const transfers = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
  const before = transfers.filter(({ responseEnd }) => responseEnd <= time);
  return { time, bytes: before.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0) };
}

/** The first screen is usable once it is both parsed and painted. */
export async function firstScreenTime() {
  const painted = await new Promise((done) => {
    new PerformanceObserver((list) => {
      for (const { startTime } of list.getEntriesByName("first-contentful-paint")) done(startTime);
    }).observe({ type: "paint", buffered: true });
  });
  if (document.readyState === "loading") await new Promise((done) => addEventListener("DOMContentLoaded", done));
  return Math.max(painted, performance.getEntriesByType("navigation")[0].domInteractive);
}

/** How long the first question takes after a tap on a task, once the program is downloaded but before it runs. */
export async function firstQuestionTime() {
  const downloaded = () => performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wasm"));
  while (downloaded().length < 2) await new Promise((rest) => setTimeout(rest, 200));
  const tapped = await afterPaint();
  document.querySelector("#tasks a").click();
  return (await painted("main [data-action]:not(#start *)")) - tapped;
}

/** Notes, in window.echoes, how long after each key press the page was painted with its character. */
export function watchEchoes() {
  let pressed = 0;
  window.echoes = [];
  addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), true);
  addEventListener("input", () => void afterPaint().then((now) => echoes.push(now - pressed)), true);
}

/** Times typing each value, and then swapping in the markup that typing changed, ready-made. */
export async function keystrokes({ name, values }) {
  const regions = [...document.querySelectorAll("#card > div, #series, #rejected, #dock")];
  const markup = () => regions.map((region) => region.innerHTML);
  const timed = async (work) => {
    await new Promise((rest) => setTimeout(rest, 100));
    const start = await afterPaint();
    await work();
    return (await afterPaint()) - start;
  };
  const times = { typed: [], swapped: [] };
  for (const value of values) {
    const before = markup();
    times.typed.push(await timed(() => new Promise((changed) => {
      const observer = new MutationObserver(() => changed(observer.disconnect()));
      observer.observe(document.getElementById("answer"), { childList: true, subtree: true, characterData: true });
      type(name, value);
    })));
    const after = markup();
    const swapIn = (html) => regions.forEach((region, i) => before[i] !== after[i] && (region.innerHTML = html[i]));
    swapIn(before);
    times.swapped.push(await timed(() => swapIn(after)));
  }
  return times;
}

export async function memoryAfter({ name, from, to }) {
  for (let edit = from; edit < to; edit++) {
    type(name, String(0.001 * (1 + (edit * 37) % 400)));
    // Of keystrokes within one frame only the last is answered, unless another event follows each.
    document.querySelector(`[name=${name}]`).dispatchEvent(new Event("change", { bubbles: true }));
    if (edit % 20 === 0) await new Promise((rest) => setTimeout(rest));
  }
  return wasmMemory.buffer.byteLength / 1e6;
}
