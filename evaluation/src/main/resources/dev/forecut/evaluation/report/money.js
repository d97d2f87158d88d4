import {
  addLegend,
  addRowChart,
  barKey,
  clearHost,
  draw,
  drawBottomAxis,
  drawSymbol,
  GREEN,
  INK,
  LEAF,
  ORANGE,
  symbolKey,
  write,
} from "./chart.js";
import { addNote, addNumbers } from "./dom.js";
import { formatNumber, formatSigned } from "./format.js";

/** @import { Candidate, Study } from "./types.js" */

/** A waterfall from sales to net profit. @param {Study} study @param {Candidate} plan */
export function drawAccounts(study, plan) {
  const host = clearHost("accounts");
  const items = plan.accounts.filter((item) => item.amount !== 0);
  const totals = [0, ...d3.cumsum(items, (item) => item.amount)];
  const net = plan.values.net_profit_mean;
  const rows = [
    ...items.map(({ name, amount }, row) => ({
      name,
      from: totals[row],
      to: totals[row + 1],
      text: formatSigned(amount),
      fill: amount > 0 ? LEAF : ORANGE,
    })),
    { name: "Net profit", from: 0, to: net, text: formatNumber(net), fill: GREEN },
  ];
  const { svg, width, left, middle } = addRowChart(
    host,
    "Income and costs, adding up to the net profit",
    rows.map((row) => row.name),
    { rowHeight: 24, top: 18 },
  );
  const [least = 0, most = 0] = d3.extent(totals);
  const x = d3.scaleLinear([least, Math.max(most, least + 1)], [left, width - 96]);
  write(svg, width, 8, study.currency, { "text-anchor": "end", class: "axis" });
  rows.forEach(({ from, to, text, fill }, row) => {
    draw(svg, "rect", {
      x: x(Math.min(from, to)),
      y: middle(row) - 8,
      width: Math.max(1, Math.abs(x(to) - x(from))),
      height: 16,
      fill,
    });
    write(svg, width, middle(row), text, { "text-anchor": "end", "font-weight": row === items.length ? 700 : 400 });
  });
  addNumbers(
    host,
    ["Item", study.currency],
    rows.map((row) => [row.name, row.text]),
  );
}

/** A tornado chart, the widest first. @param {Study} study */
export function drawDrivers(study) {
  const host = clearHost("drivers");
  if (study.drivers.length === 0) {
    addNote(
      host,
      study.isUncertain ? "The total time ran out before this was measured." : "The case lists nothing as uncertain.",
    );
    return;
  }
  const drivers = d3.sort(study.drivers, (driver) => driver.low - driver.high);
  addNote(
    host,
    `How the profit of plan ${study.recommended || "expected"} changes when one thing varies and all else is as expected. A bar that lies mostly left of zero is a risk that good luck does not make up for.`,
  );
  const { svg, width, left, middle, end } = addRowChart(
    host,
    "The change in profit that each uncertain parameter causes",
    drivers.map((driver) => driver.name),
    { rowHeight: 30, bottom: 40 },
  );
  const [least = 0, most = 0] = d3.extent([-1, 1, ...drivers.flatMap(({ low, mean, high }) => [low, mean, high])]);
  const x = d3.scaleLinear([least, most], [left + 8, width - 20]).nice();
  drawBottomAxis(svg, x, 4, end, `Change in profit, ${study.currency}`);
  drivers.forEach(({ name, low, mean, high }, row) => {
    draw(
      svg,
      "rect",
      { x: x(low), y: middle(row) - 9, width: Math.max(1, x(high) - x(low)), height: 18, fill: LEAF },
      `${name}: ${formatSigned(low)} to ${formatSigned(high)}`,
    );
    drawSymbol(svg, x(mean), middle(row), d3.symbolCircle, 44, { fill: INK }, `mean ${formatSigned(mean)}`);
  });
  draw(svg, "line", { x1: x(0), x2: x(0), y1: 0, y2: end, stroke: INK });
  addLegend(host, [
    ["Eight futures in ten", barKey({ fill: LEAF })],
    ["Mean", symbolKey(d3.symbolCircle, { fill: INK })],
  ]);
  addNumbers(
    host,
    ["Parameter", "10th percentile", "Mean", "90th percentile"],
    drivers.map(({ name, low, mean, high }) => [name, ...[low, mean, high].map(formatSigned)]),
  );
}
