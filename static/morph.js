// Puts new markup on the page without taking focus, caret or scroll position from the user.

const controls = "input, select, textarea";

/** @param {HTMLElement} region @param {string} html */
export function morphInto(region, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  morphChildren(region, template.content);
}

/** @param {Node} node */
const idOf = (node) => (node instanceof Element ? node.getAttribute("id") : null);

/**
 * Never moves a node, since a moved input loses its focus: what stands in the way of a match is removed.
 * @param {Element} parent @param {Node} wanted
 */
function morphChildren(parent, wanted) {
  let cursor = parent.firstChild;
  for (const node of [...wanted.childNodes]) {
    const id = idOf(node);
    let match = cursor;
    while (id && match && idOf(match) !== id) match = match.nextSibling;
    if (!match || match.nodeName !== node.nodeName || idOf(match) !== id) {
      parent.insertBefore(node, cursor);
      continue;
    }
    while (cursor !== match) {
      const obsolete = /** @type {ChildNode} */ (cursor);
      cursor = obsolete.nextSibling;
      obsolete.remove();
    }
    cursor = match.nextSibling;
    morph(match, node);
  }
  while (cursor) {
    const obsolete = cursor;
    cursor = obsolete.nextSibling;
    obsolete.remove();
  }
}

/** @param {ChildNode} node @param {ChildNode} wanted */
function morph(node, wanted) {
  if (!(node instanceof Element && wanted instanceof Element)) {
    if (node.nodeValue !== wanted.nodeValue) node.nodeValue = wanted.nodeValue;
    return;
  }
  // A control's value is no part of its markup.
  if (node.isEqualNode(wanted) && !node.matches(controls) && !node.querySelector(controls)) return;
  if (node instanceof SVGElement) return node.replaceWith(wanted);
  const { value, checked } = /** @type {HTMLInputElement} */ (wanted);
  for (const name of node.getAttributeNames()) if (!wanted.hasAttribute(name)) node.removeAttribute(name);
  for (const { name, value } of wanted.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  morphChildren(node, wanted);
  if (node instanceof HTMLInputElement && node.type === "checkbox") node.checked = checked;
  else if (isControl(node) && node.value !== value) node.value = value;
}

/** @param {Element} node @returns {node is HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} */
function isControl(node) {
  return node.matches("input[type=text], select, textarea");
}

/**
 * An input is not redrawn while it is typed in, so it takes its state from its note.
 * @param {HTMLElement} root
 */
export function markFaults(root) {
  const faults = [...root.querySelectorAll(".note > .fault")];
  const faulty = new Set(faults.map((fault) => fault.closest(".field")?.querySelector("[name]")));
  for (const input of root.querySelectorAll("[aria-invalid]")) {
    if (!faulty.has(input)) input.removeAttribute("aria-invalid");
  }
  for (const input of faulty) input?.setAttribute("aria-invalid", "true");
}
