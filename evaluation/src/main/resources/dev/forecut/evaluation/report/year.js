import { addLegend, addPeriodChart, barKey, clearHost, draw, INK, LEAF, lineKey, periodsToCome } from "./chart.js";
import { addNote, addNumbers, element } from "./dom.js";
import { formatNumber } from "./format.js";

/** @import { Candidate, Study } from "./types.js" */

/** @param {string} id @param {string} label @param {Study} study @param {number[]} planned @param {number[]} done */
function drawAgainstPlan(id, label, study, planned, done) {
  const host = clearHost(id);
  const { svg, x, y } = addPeriodChart(host, label, study, d3.max([...planned, ...done]) ?? 0, "m³");
  for (const period of periodsToCome(study)) {
    const m3 = done[period];
    const left = x(period) ?? 0;
    const tip = `${formatNumber(m3)} m³, against ${formatNumber(planned[period])} planned`;
    const level = y(planned[period]);
    draw(svg, "rect", { x: left, width: x.bandwidth(), y: y(m3), height: y(0) - y(m3), fill: LEAF }, tip);
    draw(
      svg,
      "line",
      { x1: left - 1, x2: left + x.bandwidth() + 1, y1: level, y2: level, stroke: INK, "stroke-width": 2 },
      tip,
    );
  }
  addLegend(host, [
    ["In the bad year", barKey({ fill: LEAF })],
    ["Planned", lineKey({ stroke: INK })],
  ]);
  addNumbers(
    host,
    ["Period", "Planned, m³", "In the bad year, m³"],
    periodsToCome(study).map((period) => [
      study.periods[period],
      formatNumber(planned[period]),
      formatNumber(done[period]),
    ]),
  );
}

/** @param {Study} study @param {Candidate} plan */
export function drawBadYear(study, plan) {
  const host = clearHost("story");
  host.append(element("p", {}, plan.badYear.story));
  addNote(
    host,
    "For the plan that the report opens with, about one future in twenty is worse. Every plan is shown in the same one.",
  );
  const cut = study.periods.map((_, period) =>
    d3.sum(plan.targets, (target) => (target.period === period ? target.m3 : 0)),
  );
  const stock = plan.wood.map((wood) => wood.roadsideM3 + wood.yardM3);
  drawAgainstPlan("year-cut", "The volume cut in a bad year, against the plan", study, cut, plan.badYear.cutM3);
  drawAgainstPlan("year-stock", "The stock in a bad year, against the plan", study, stock, plan.badYear.stockM3);
}
