// Small parts that every panel is made of. Text always goes in as text, so no name can become markup.

import { byId, element } from "../report/dom.js";
import { formatNumber, formatSigned } from "../report/format.js";

/** @import { Table } from "./types.js" */

/**
 * @typedef {object} Action
 * @property {string} name for its button's `data-key`, by which the focus finds it again
 * @property {string} text
 * @property {() => unknown} run
 * @property {string} [keys] its shortcut, as it is shown
 * @property {string} [hint]
 * @property {boolean} [isOff]
 * @property {boolean} [isMain]
 */

/** @param {Action} action */
export function button({ name, text, run, keys, hint, isOff, isMain }) {
  const made = element("button", { type: "button", "data-key": name, class: isMain ? "main" : "" }, text);
  made.title = [hint, keys && `(${keys})`].filter(Boolean).join(" ");
  made.disabled = Boolean(isOff);
  made.addEventListener("click", run);
  return made;
}

/** @param {Action[]} actions */
export function buttons(actions) {
  return element("div", { class: "buttons" }, ...actions.map(button));
}

/** @param {(Node | string)[]} children */
export function note(...children) {
  return element("p", { class: "note" }, ...children);
}

/** A change of net profit, in the colour of its sign. @param {number} change @param {boolean} isExact */
export function price(change, isExact) {
  const look = !isExact ? "estimate" : Math.round(change) > 0 ? "gain" : Math.round(change) < 0 ? "loss" : "";
  return element("span", { class: `price ${look}` }, `${isExact ? "" : "about "}${formatSigned(change)}`);
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${formatNumber(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {Table} given */
export function table({ header, rows }) {
  const looks = header.map((_, at) => (rows.every((row) => /^[-+−]?[\d,.]+%?$/.test(row[at])) ? "" : "text"));
  const cells = (/** @type {"th" | "td"} */ tag, /** @type {string[]} */ row) =>
    element("tr", {}, ...row.map((cell, at) => element(tag, { class: looks[at] }, cell)));
  return element(
    "table",
    { class: "answer" },
    element("thead", {}, cells("th", header)),
    element("tbody", {}, ...rows.map((row) => cells("td", row))),
  );
}

/** @type {Map<string, unknown[]>} */
const drawnFrom = new Map();

/** Whether any of the values is another than at the last call with this name. @param {string} name @param {unknown[]} values */
export function hasChanged(name, values) {
  const old = drawnFrom.get(name);
  drawnFrom.set(name, values);
  return old?.length !== values.length || values.some((value, at) => value !== old[at]);
}

/** Fills a part of the page again if what it is made from has changed. The focus stays where it was. @param {string} id @param {unknown[]} values @param {() => (Node | string)[]} make */
export function refill(id, values, make) {
  if (hasChanged(id, values)) {
    const host = byId(id);
    const focused = host.contains(document.activeElement) ? document.activeElement?.getAttribute("data-key") : null;
    host.replaceChildren(...make());
    if (focused) {
      /** @type {HTMLElement | null} */ (host.querySelector(`[data-key="${focused}"]`))?.focus({ preventScroll: true });
    }
  }
}

/** After a menu or a dialog. If what opened it has been drawn anew, the selected stay takes the focus. @param {Element | null} opener */
export function giveFocusBack(opener) {
  const taker = opener?.isConnected && opener !== document.body ? opener : document.querySelector(".selected");
  /** @type {HTMLElement | null} */ (taker)?.focus({ preventScroll: true });
}

/** @param {string} id */
export function dialogOf(id) {
  return /** @type {HTMLDialogElement} */ (byId(id));
}

/** On a Mac, Ctrl and the main button open a menu, and no release follows. @param {PointerEvent} event */
export function isPlainPress({ button: pressed, ctrlKey }) {
  return pressed === 0 && !ctrlKey;
}
