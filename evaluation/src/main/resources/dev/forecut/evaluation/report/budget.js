// A plan's money by period, and by crew.

import { addLegend, addPeriodChart, barKey, clearHost, draw, GREEN, LEAF, periodsToCome } from "./chart.js";
import { addNote, fold } from "./dom.js";
import { capitalise, formatNumber } from "./format.js";
import { addPeriodTable, sumByPeriod } from "./periods.js";

/** @import { Books, Forest } from "./types.js" */

/** Zeros are dashes, so that the amounts stand out. @param {number} amount */
function formatEntry(amount) {
  return Math.abs(amount) < 0.5 ? "–" : formatNumber(amount);
}

/** @param {Forest} forest @param {Books} books */
function drawIncomeAndCosts(forest, { budget }) {
  const host = clearHost("budget-chart");
  const [income, costs] = [1, -1].map((sign) =>
    sumByPeriod(
      forest,
      budget.map(({ amounts }) => amounts.map((amount) => Math.max(0, sign * amount))),
    ),
  );
  const most = d3.max([...income, ...costs]) ?? 0;
  const { svg, x, y } = addPeriodChart(host, "Income and costs in each period", forest, most, forest.currency);
  const width = Math.min(36, x.bandwidth() / 2);
  periodsToCome(forest).forEach((period, at) => {
    const middle = (x(period) ?? 0) + x.bandwidth() / 2;
    const tip = `${forest.periods[period]}: income ${formatNumber(income[at])}, costs ${formatNumber(costs[at])}, net ${formatNumber(income[at] - costs[at])} ${forest.currency}`;
    draw(svg, "rect", { x: middle - width, width, y: y(income[at]), height: y(0) - y(income[at]), fill: GREEN }, tip);
    draw(svg, "rect", { x: middle, width, y: y(costs[at]), height: y(0) - y(costs[at]), fill: LEAF }, tip);
  });
  addLegend(host, [
    ["Income, dark", barKey({ fill: GREEN })],
    ["Costs, light", barKey({ fill: LEAF })],
  ]);
}

/** An item that is 0 in every period is left out. @param {Forest} forest @param {Books} books */
function drawItems(forest, { budget, netProfit }) {
  const net = sumByPeriod(
    forest,
    budget.map(({ amounts }) => amounts),
  );
  const items = budget
    .filter(({ amounts }) => amounts.some((amount) => amount !== 0))
    .map(({ key, amounts }) => ({
      name: capitalise(key.replace("write_offs", "write-offs").replaceAll("_", " ")),
      totals: [formatEntry(d3.sum(amounts))],
      cells: amounts.map(formatEntry),
    }));
  addPeriodTable(
    clearHost("budget-items"),
    "The budget by item and period",
    forest,
    [forest.currency, "Total"],
    [...items, { name: "Net profit", totals: [formatNumber(netProfit)], cells: net.map(formatEntry), look: "first" }],
  );
}

/** @param {Forest} forest @param {Books} books */
function drawPay(forest, { crews }) {
  const host = clearHost("budget-crews");
  if (crews.length === 0) {
    addNote(host, "This plan has no schedule, so its pay cannot be shared among the crews.");
    return;
  }
  const rows = [
    ...crews.map((crew, machine) => ({ ...crew, name: forest.machines[machine].name, look: "" })),
    {
      name: "All crews",
      look: "first",
      m3: sumByPeriod(
        forest,
        crews.map((crew) => crew.m3),
      ),
      pay: sumByPeriod(
        forest,
        crews.map((crew) => crew.pay),
      ),
    },
  ];
  addNote(
    host,
    `A crew's pay is its harvesting, standby, travel and hire, in ${forest.currency}. Moves are not part of it.`,
  );
  addPeriodTable(
    host,
    "Each crew's pay by period",
    forest,
    ["Crew", "Cut, m³", "Pay per\u00a0m³", "Pay"],
    rows.map(({ name, look, m3, pay }) => ({
      name,
      look,
      totals: [
        formatEntry(d3.sum(m3)),
        d3.sum(m3) > 0 ? formatNumber(d3.sum(pay) / d3.sum(m3), 2) : "–",
        formatEntry(d3.sum(pay)),
      ],
      cells: pay.map(formatEntry),
    })),
  );
  const volumes = Object.assign(fold("crew-volumes", "Show each crew's volume by period"), { className: "aside" });
  addPeriodTable(
    volumes,
    "Each crew's volume by period",
    forest,
    ["Crew", "Cut, m³"],
    rows.map(({ name, look, m3 }) => ({ name, look, totals: [formatEntry(d3.sum(m3))], cells: m3.map(formatEntry) })),
  );
  host.append(volumes);
}

/** @param {Forest} forest @param {Books} books */
export function drawBudget(forest, books) {
  drawIncomeAndCosts(forest, books);
  drawItems(forest, books);
  drawPay(forest, books);
}
