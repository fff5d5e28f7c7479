// Pointing at a row of the dimension table, tapping or focusing it highlights its dimension.

/** @param {HTMLElement} root */
export function watchHighlights(root) {
  /** @param {Event} event */
  function highlight(event) {
    const target = /** @type {Element} */ (event.target).closest("[data-dim]");
    const drawing = target?.closest(".drawing");
    for (const element of drawing?.querySelectorAll("[data-dim]") ?? []) {
      element.classList.toggle("lit", element.getAttribute("data-dim") === target?.getAttribute("data-dim"));
    }
    if (event.type === "click") drawing?.querySelector(".dim.lit")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
  for (const type of ["pointerover", "focusin", "click"]) root.addEventListener(type, highlight);
}
