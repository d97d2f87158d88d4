// Text always goes into the page as text nodes, so no name can become markup.

import { keepFold } from "./address.js";

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/** @param {HTMLElement} host @param {string} text */
export function addNote(host, text) {
  host.append(element("p", { class: "note" }, text));
}

/** One of the buttons over a chart. @param {string} id @param {string} text @param {string} label what a screen reader says @param {() => void} act */
export function toolButton(id, text, label, act) {
  const button = element("button", { id, type: "button", "aria-label": label }, text);
  button.addEventListener("click", act);
  return button;
}

/** A part that is folded away until the reader opens it. @param {string} part its name in the address @param {string} summary @param {(Node | string)[]} children */
export function fold(part, summary, ...children) {
  return keepFold(element("details", {}, element("summary", {}, summary), ...children), part);
}

/**
 * A chart's numbers as a table, for those who cannot see it or point at it. It is built when it is first opened.
 *
 * @param {HTMLElement} host
 * @param {string[]} header
 * @param {string[][]} rows
 */
export function addNumbers(host, header, rows) {
  const details = fold(`${host.id}-numbers`, "Show the numbers");
  details.classList.add("aside");
  const build = () => {
    const body = element("tbody", {});
    for (const row of rows) {
      body.append(element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
    }
    const head = element(
      "thead",
      {},
      element("tr", {}, ...header.map((title) => element("th", { scope: "col" }, title))),
    );
    details.append(element("div", { class: "scroll tall", tabindex: 0 }, element("table", {}, head, body)));
  };
  if (details.open) {
    build();
  } else {
    details.addEventListener("toggle", build, { once: true });
  }
  host.append(details);
}
