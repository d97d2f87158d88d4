import {
  addLegend,
  addPeriodChart,
  addRowChart,
  barKey,
  CHARACTER_WIDTH,
  clearHost,
  draw,
  drawPeriods,
  GREEN,
  GREY,
  INK,
  LEAF,
  lineKey,
  ORANGE,
  PALE,
  periodsToCome,
  write,
} from "./chart.js";
import { addNote, addNumbers } from "./dom.js";
import { formatNumber } from "./format.js";

/** @import { Forest, Plan } from "./types.js" */

/** @param {Forest} forest @param {Plan} plan */
export function drawHours(forest, plan) {
  const host = clearHost("hours");
  const rows = periodsToCome(forest).map((period) => {
    const steps = plan.steps.filter((step) => step.period === period);
    return {
      period,
      work: d3.sum(steps, (step) => step.workHours),
      moves: d3.sum(steps, (step) => step.moveHours),
      available: d3.sum(forest.machines, (machine) => machine.hours[period]),
    };
  });
  const { svg, x, y } = addPeriodChart(
    host,
    "Hours of work and of moves against the hours available",
    forest,
    d3.max(rows, (row) => row.available) ?? 0,
    "Hours, all machines",
  );
  for (const { period, work, moves, available } of rows) {
    const bar = { x: x(period) ?? 0, width: x.bandwidth() };
    draw(
      svg,
      "rect",
      { ...bar, y: y(work), height: y(0) - y(work), fill: LEAF },
      `${formatNumber(work)} hours of work`,
    );
    draw(
      svg,
      "rect",
      { ...bar, y: y(work + moves), height: y(0) - y(moves), fill: ORANGE },
      `${formatNumber(moves, 1)} hours of moves`,
    );
    draw(svg, "line", {
      x1: bar.x - 2,
      x2: bar.x + bar.width + 2,
      y1: y(available) - 1,
      y2: y(available) - 1,
      stroke: INK,
      "stroke-width": 1.5,
    });
  }
  addLegend(host, [
    ["Work", barKey({ fill: LEAF })],
    ["Moves, on top", barKey({ fill: ORANGE })],
    ["Available", lineKey({ stroke: INK })],
  ]);
  addNumbers(
    host,
    ["Period", "Work", "Moves", "Available"],
    rows.map((row) => [
      forest.periods[row.period],
      formatNumber(row.work),
      formatNumber(row.moves, 1),
      formatNumber(row.available),
    ]),
  );
}

/** @param {Forest} forest @param {Plan} plan */
export function drawHiring(forest, plan) {
  const host = clearHost("hiring");
  addNote(host, plan.hiring);
  const { svg, width, left, middle } = addRowChart(
    host,
    "The periods that each machine is hired for",
    forest.machines.map((machine) => machine.name),
    { rowHeight: forest.machines.length > 6 ? 22 : 30, top: 22 },
  );
  const x = d3.scaleBand(periodsToCome(forest), [left, width - 8]);
  drawPeriods(svg, x, forest.periods, 10);
  forest.machines.forEach(({ isForHire }, row) => {
    draw(svg, "line", { x1: left, x2: width - 8, y1: middle(row), y2: middle(row), stroke: PALE });
    if (isForHire && plan.contracts.every((run) => run.machine !== row)) {
      write(svg, (left + width) / 2, middle(row), "Not hired", { class: "halo", fill: GREY, "text-anchor": "middle" });
    }
  });
  const hasHiring = forest.machines.some((machine) => machine.isForHire);
  for (const { machine, first, last } of plan.contracts) {
    const isOwn = hasHiring && !forest.machines[machine].isForHire;
    const length = (last - first + 1) * x.step() - 2;
    const text = first === last ? forest.periods[first] : `${forest.periods[first]} to ${forest.periods[last]}`;
    draw(
      svg,
      "rect",
      { x: (x(first) ?? 0) + 1, y: middle(machine) - 9, width: length, height: 18, rx: 3, fill: isOwn ? LEAF : GREEN },
      text,
    );
    if (length > text.length * CHARACTER_WIDTH) {
      write(svg, (x(first) ?? 0) + 1 + length / 2, middle(machine), text, {
        fill: isOwn ? INK : "#fff",
        "text-anchor": "middle",
        "font-size": 11,
      });
    }
  }
  if (hasHiring && forest.machines.some((machine) => !machine.isForHire)) {
    addLegend(host, [
      ["Hired", barKey({ fill: GREEN })],
      ["Needed, and not for hire", barKey({ fill: LEAF })],
    ]);
  }
  addNumbers(
    host,
    ["Machine", "First period", "Last period"],
    plan.contracts.map(({ machine, first, last }) => [
      forest.machines[machine].name,
      forest.periods[first],
      forest.periods[last],
    ]),
  );
}
