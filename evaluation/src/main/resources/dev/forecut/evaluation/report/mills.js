// One mill's yard and contracts, period by period.

import {
  addLegend,
  addPeriodChart,
  BLUE,
  barKey,
  clearHost,
  draw,
  drawSymbol,
  GREEN,
  INK,
  LEAF,
  lineKey,
  ORANGE,
  periodsToCome,
  shownKeys,
  symbolKey,
} from "./chart.js";
import { addNote, byId, element } from "./dom.js";
import { formatNumber } from "./format.js";
import { addPeriodTable, sumByPeriod } from "./periods.js";
import { nameRuns } from "./work.js";

/** @import { PeriodRow } from "./periods.js" */
/** @import { Books, Forest, Yard } from "./types.js" */

/** @typedef {ReturnType<typeof sumYards>} Flows */

/** Less than this is shown as 0, so it counts as nothing. */
const LEAST_SHOWN = 0.5;
const EMPTY_WASH = "#fde9d6";

/** A least stock is of all products together, so one product has none. @param {Forest} forest @param {Yard[]} yards @param {number} mill @param {boolean} isAll */
function sumYards(forest, yards, mill, isAll) {
  const sum = (/** @type {(yard: Yard) => number[]} */ part) => sumByPeriod(forest, yards.map(part));
  const { hasYard, leastStockM3 } = forest.mills[mill];
  const closing = sum((yard) => yard.closingM3);
  const used = sum((yard) => yard.usedM3);
  return {
    opening: [d3.sum(yards, (yard) => yard.openingM3), ...closing.slice(0, -1)],
    delivered: sum((yard) => yard.deliveredM3),
    bought: sum((yard) => yard.boughtM3),
    used,
    writtenOff: sum((yard) => yard.writtenOffM3),
    closing,
    least: leastStockM3.slice(forest.now).map((m3) => (isAll ? m3 : 0)),
    isEmpty: closing.map((m3) => hasYard && m3 < LEAST_SHOWN),
    usedPerDay: d3.sum(used) / d3.sum(forest.days.slice(forest.now)),
  };
}

/** @param {number[]} amounts */
function hasAny(amounts) {
  return amounts.some((amount) => amount >= LEAST_SHOWN);
}

/** @param {Forest} forest @param {Flows} flows */
function drawIntake(forest, { delivered, bought, used }) {
  const host = clearHost("mill-intake");
  const most = d3.max([...used, ...sumByPeriod(forest, [delivered, bought])]) ?? 0;
  const { svg, x, y } = addPeriodChart(host, "Logs delivered, bought and used in each period", forest, most, "m³");
  periodsToCome(forest).forEach((period, at) => {
    const bar = { x: x(period) ?? 0, width: x.bandwidth() };
    const tip = `${forest.periods[period]}: ${formatNumber(delivered[at])} m³ delivered, ${formatNumber(bought[at])} bought and ${formatNumber(used[at])} used`;
    draw(svg, "rect", { ...bar, y: y(delivered[at]), height: y(0) - y(delivered[at]), fill: LEAF }, tip);
    draw(svg, "rect", { ...bar, y: y(delivered[at] + bought[at]), height: y(0) - y(bought[at]), fill: BLUE }, tip);
    const level = { x1: bar.x - 1, x2: bar.x + bar.width + 1, y1: y(used[at]), y2: y(used[at]) };
    draw(svg, "line", { ...level, stroke: INK, "stroke-width": 2 }, tip);
  });
  addLegend(host, [
    ["Delivered", barKey({ fill: LEAF })],
    ["Bought, on top", barKey({ fill: BLUE })],
    ["Used", lineKey({ stroke: INK })],
  ]);
}

/** @param {Forest} forest @param {Flows} flows */
function drawYard(forest, { closing, least, isEmpty }) {
  const host = clearHost("mill-stock");
  const most = d3.max([...closing, ...least]) ?? 0;
  const { svg, x, y } = addPeriodChart(host, "The stock in the yard at each period's end", forest, most, "m³");
  const [bottom, top] = y.range();
  const leastLook = { stroke: ORANGE, "stroke-width": 2 };
  periodsToCome(forest).forEach((period, at) => {
    const bar = { x: x(period) ?? 0, width: x.bandwidth() };
    const stock = isEmpty[at] ? "the yard is empty" : `${formatNumber(closing[at])} m³ in the yard`;
    const tip = `End of ${forest.periods[period]}: ${stock}${least[at] > 0 ? `; the required minimum is ${formatNumber(least[at])} m³` : ""}`;
    if (isEmpty[at]) {
      draw(svg, "rect", { ...bar, class: "empty", y: top, height: bottom - top, fill: EMPTY_WASH }, tip);
      drawSymbol(svg, bar.x + bar.width / 2, bottom - 7, d3.symbolTriangle, 50, { fill: ORANGE }, tip);
    } else {
      draw(svg, "rect", { ...bar, y: y(closing[at]), height: bottom - y(closing[at]), fill: GREEN }, tip);
    }
    if (least[at] > 0) {
      const level = { x1: bar.x - 2, x2: bar.x + bar.width + 2, y1: y(least[at]), y2: y(least[at]) };
      draw(svg, "line", { ...level, class: "least", ...leastLook }, tip);
    }
  });
  addLegend(
    host,
    shownKeys([
      [true, "Stock", barKey({ fill: GREEN })],
      [hasAny(least), "Least stock", lineKey(leastLook)],
      [isEmpty.includes(true), "Empty", symbolKey(d3.symbolTriangle, { fill: ORANGE })],
    ]),
  );
}

/** @param {string} name @param {number[]} amounts @returns {PeriodRow} */
function flowRow(name, amounts) {
  return { name, totals: [formatNumber(d3.sum(amounts))], cells: amounts.map((amount) => formatNumber(amount)) };
}

/** @param {HTMLElement} host @param {Forest} forest @param {Flows} flows */
function addYardTable(
  host,
  forest,
  { opening, delivered, bought, used, writtenOff, closing, least, isEmpty, usedPerDay },
) {
  const stock = closing.map((m3, at) =>
    isEmpty[at] ? element("span", { class: "broken" }, "Empty") : formatNumber(m3),
  );
  const cover = closing.map((m3) => (usedPerDay > 0 ? formatNumber(m3 / usedPerDay, 1) : "–"));
  addPeriodTable(
    host,
    "The mill's logs by period",
    forest,
    ["Logs, m³", "Total"],
    [
      { ...flowRow("Opening stock", opening), totals: [formatNumber(opening[0])] },
      flowRow("Delivered", delivered),
      flowRow("Bought", bought),
      flowRow("Used", used),
      ...(hasAny(writtenOff) ? [flowRow("Written off", writtenOff)] : []),
      { name: "Closing stock", totals: [formatNumber(closing[closing.length - 1])], cells: stock, look: "first" },
      ...(hasAny(least) ? [{ ...flowRow("Least stock", least), totals: [""] }] : []),
      { name: "Days of cover", totals: [""], cells: cover },
    ],
  );
  addNote(
    host,
    `Logs are used when they are processed or sold. Days of cover are the closing stock divided by the mean use, which is ${formatNumber(usedPerDay, 1)} m³ a day.`,
  );
}

/** @param {Forest} forest @param {Books["orders"]} orders @param {boolean} isAll */
function drawOrders(forest, orders, isAll) {
  const host = clearHost("mill-contracts");
  if (orders.length === 0) {
    addNote(host, `This mill has no contracts to fill${isAll ? "" : " with this product"}.`);
    return;
  }
  const rows = orders.flatMap(({ good, owed, delivered, missing }) => [
    flowRow(`${forest.goods[good]}: owed`, owed),
    flowRow(`${forest.goods[good]}: delivered`, delivered),
    {
      ...flowRow(`${forest.goods[good]}: short`, missing),
      cells: missing.map((amount) =>
        element("span", { class: amount >= LEAST_SHOWN ? "broken" : "" }, formatNumber(amount)),
      ),
      look: "last",
    },
  ]);
  addPeriodTable(host, "The mill's contracts by period", forest, ["Good", "Total"], rows);
  addNote(
    host,
    `Each good is in its own unit.${isAll ? "" : " These are the contracts that this product can help to fill, with all that is delivered on them."}`,
  );
}

/** @param {Forest} forest @param {Flows} flows @param {number} mill @param {number} product */
function describeYard(forest, { isEmpty }, mill, product) {
  const { name, hasYard } = forest.mills[mill];
  const empty = periodsToCome(forest).filter((_, at) => isEmpty[at]);
  const logs = product < 0 ? "logs" : forest.goods[product];
  if (!hasYard) {
    return element("p", {}, `${name} has no yard, so it keeps no stock.`);
  }
  return empty.length > 0
    ? element(
        "p",
        { class: "broken" },
        `${name} has no ${logs} in its yard at the end of ${nameRuns(forest.periods, empty)}.`,
      )
    : element("p", {}, `${name} has ${logs} in its yard at the end of every period.`);
}

/** @param {Forest} forest @param {Books} books @param {number} mill @param {number} product -1 for all */
export function drawMill(forest, books, mill, product) {
  const isAll = product < 0;
  const yards = books.yards.filter((yard) => yard.mill === mill && (isAll || yard.product === product));
  const summary = clearHost("mill-summary");
  byId("mill-figures").hidden = yards.length === 0;
  if (yards.length === 0) {
    summary.append(element("p", {}, `${forest.mills[mill].name} takes no ${isAll ? "logs" : forest.goods[product]}.`));
    return;
  }
  const flows = sumYards(forest, yards, mill, isAll);
  summary.append(describeYard(forest, flows, mill, product));
  byId("mill-yard").hidden = !forest.mills[mill].hasYard;
  drawYard(forest, flows);
  drawIntake(forest, flows);
  addYardTable(clearHost("mill-table"), forest, flows);
  const orders = books.orders.filter((order) => order.mill === mill && (isAll || order.products.includes(product)));
  drawOrders(forest, orders, isAll);
}
