// What the benchmark runs inside the page.

/** Notes when the first verdict has been painted, and keeps hold of the wasm's memory. */
export function watchStart() {
  window.afterPaint = () => new Promise((done) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => done(performance.now());
    channel.port2.postMessage(0);
  }));
  window.answered = new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector("[data-verdict]")) return;
      observer.disconnect();
      done(afterPaint());
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiate(...args);
    window.wasmMemory = result.instance.exports.mem;
    return result;
  };
  window.type = (name, text) => {
    const input = document.querySelector(`[name=${name}]`);
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  };
}

/** The form is usable once it is both parsed and painted. */
export async function startTimes() {
  const answer = await answered;
  const painted = performance.getEntriesByName("first-contentful-paint")[0]?.startTime ?? answer;
  return { answer, form: Math.max(painted, performance.getEntriesByType("navigation")[0].domInteractive) };
}

/** Times typing each value, and then swapping in the markup that typing changed, ready-made. */
export async function keystrokes({ name, values }) {
  const regions = [...document.querySelectorAll("#card > div, #series, #rejected, #dock")];
  const markup = () => regions.map((region) => region.innerHTML);
  const timed = async (work) => {
    await new Promise((rest) => setTimeout(rest, 100));
    const start = await afterPaint();
    work();
    return (await afterPaint()) - start;
  };
  const times = { typed: [], swapped: [] };
  for (const value of values) {
    const before = markup();
    times.typed.push(await timed(() => type(name, value)));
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
    if (edit % 20 === 0) await new Promise((rest) => setTimeout(rest));
  }
  return wasmMemory.buffer.byteLength / 1e6;
}
