// Tables with the periods to come across.

import { periodsToCome } from "./chart.js";
import { element } from "./dom.js";

/** @import { Horizon } from "./chart.js" */

/**
 * @typedef {object} PeriodRow
 * @property {string} name
 * @property {string[]} totals they stand before the periods, so that a phone shows them without scrolling
 * @property {(Node | string)[]} cells one for each period to come
 * @property {string} [look] the row's class
 */

/** Paper cannot scroll, so it gets a table for each run of this many periods. */
const MOST_PRINTED_PERIODS = 13;

/** @param {string[]} header @param {PeriodRow[]} rows */
function periodTable(header, rows) {
  const totals = rows[0]?.totals.length ?? 0;
  const look = (/** @type {number} */ place) => (place === 0 ? "name" : place === totals + 1 ? "edge" : "");
  const head = header.map((title, place) => element("th", { scope: "col", class: look(place) }, title));
  const body = rows.map((row) =>
    element(
      "tr",
      { class: row.look ?? "" },
      element("th", { scope: "row", class: look(0) }, row.name),
      ...[...row.totals, ...row.cells].map((cell, place) =>
        element("td", { class: look(place + 1) }, cell instanceof Node ? cell.cloneNode(true) : cell),
      ),
    ),
  );
  return element(
    "table",
    { class: "wide periods" },
    element("thead", {}, element("tr", {}, ...head)),
    element("tbody", {}, ...body),
  );
}

/** @param {HTMLElement} host @param {string} label @param {Horizon} horizon @param {string[]} titles of the names and the totals @param {PeriodRow[]} rows */
export function addPeriodTable(host, label, horizon, titles, rows) {
  const names = periodsToCome(horizon).map((period) => horizon.periods[period]);
  const isLong = names.length > MOST_PRINTED_PERIODS;
  const frame = { class: isLong ? "scroll screen" : "scroll", tabindex: 0, role: "region", "aria-label": label };
  host.append(element("div", frame, periodTable([...titles, ...names], rows)));
  for (const first of isLong ? d3.range(0, names.length, MOST_PRINTED_PERIODS) : []) {
    const end = first + MOST_PRINTED_PERIODS;
    const part = rows.map((row) => ({ ...row, cells: row.cells.slice(first, end) }));
    host.append(element("div", { class: "print block" }, periodTable([...titles, ...names.slice(first, end)], part)));
  }
}

/** Adds lists up, period by period. @param {Horizon} horizon @param {number[][]} lists */
export function sumByPeriod(horizon, lists) {
  return periodsToCome(horizon).map((_, place) => d3.sum(lists, (list) => list[place]));
}
