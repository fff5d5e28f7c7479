// Whether anybody wants the program to run yet.

/** @typedef {{isWanted: boolean, wanted: Promise<unknown>, want(): void}} Use */

const signsOfUse = [
  "pointerover", "pointerdown", "touchstart", "focusin", "keydown", "input", "click", "popstate", "online",
];

/** @returns {Use} */
export function watchUse() {
  let resolve = () => {};
  /** @type {Use} */
  const use = {
    isWanted: false,
    wanted: new Promise((settle) => (resolve = () => settle(null))),
    want() {
      use.isWanted = true;
      resolve();
    },
  };
  for (const type of signsOfUse) addEventListener(type, use.want, { capture: true, passive: true, once: true });
  return use;
}
