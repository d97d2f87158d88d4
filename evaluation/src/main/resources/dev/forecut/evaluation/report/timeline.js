// What each crew does in each period.

import {
  addLegend,
  addRowChart,
  BLUE,
  barKey,
  CHARACTER_WIDTH,
  clearHost,
  draw,
  drawPeriods,
  drawSymbol,
  GREY,
  LEAF,
  ORANGE,
  PALE,
  symbolKey,
  write,
} from "./chart.js";
import { addNumbers } from "./dom.js";
import { formatNumber } from "./format.js";
import { PeriodSpan } from "./span.js";
import { blockAddress } from "./tips.js";

/** @import { Forest, Plan, Step } from "./types.js" */
/** @import { Svg } from "./chart.js" */

const TIMELINE_LABEL = "Each machine's work and moves in each period";
const IDLE_LOOK = { fill: "#f4f5f4", stroke: PALE };
const OFF_LOOK = { fill: "none", stroke: GREY, "stroke-dasharray": "2 3" };

/** With more crews the rows are closer, and the periods are named below them too. */
const MOST_ROOMY_CREWS = 12;
const MOVE_WIDTH = 2.5;
export const MOVE_MARKS = {
  lowbed: { type: d3.symbolDiamond, look: { fill: ORANGE } },
  drive: { type: d3.symbolCircle, look: { fill: "#fff", stroke: BLUE, "stroke-width": 1.5 } },
};

/** One machine's period. @param {Svg} svg @param {Forest} forest @param {Step[]} steps @param {{x: number, y: number, width: number, hours: number}} cell */
function drawShift(svg, forest, steps, { x, y, width, hours }) {
  const moves = steps.filter((step) => step.move !== "stay");
  const perHour = Math.max(0, width - MOVE_WIDTH * moves.length) / Math.max(1e-9, hours);
  let at = x;
  for (const step of steps) {
    const block = forest.blocks[step.block].name;
    if (step.move !== "stay") {
      const length = MOVE_WIDTH + step.moveHours * perHour;
      const tip = `${step.move} to ${block}: ${formatNumber(step.moveHours, 1)} hours`;
      draw(
        svg,
        "rect",
        { x: at, y: y - 9, width: length, height: 20, fill: step.move === "lowbed" ? ORANGE : BLUE },
        tip,
      );
      drawSymbol(svg, at + length / 2, y - 14, MOVE_MARKS[step.move].type, 30, MOVE_MARKS[step.move].look, tip);
      at += length;
    }
    const length = step.workHours * perHour;
    draw(
      svg,
      "rect",
      { x: at, y: y - 9, width: length, height: 20, fill: LEAF, "data-link": blockAddress(block) },
      `${block}: ${formatNumber(step.m3)} m³ in ${formatNumber(step.workHours)} hours, by ${forest.machines[step.machine].name} in ${forest.periods[step.period]}`,
    );
    if (length > block.length * CHARACTER_WIDTH * 0.95) {
      write(svg, at + length / 2, y + 1, block, { "text-anchor": "middle", "font-size": 10, "pointer-events": "none" });
    }
    at += length;
  }
}

/** @param {HTMLElement} frame @param {Forest} forest @param {Plan} plan @param {number[]} periods those that are shown */
function drawShifts(frame, forest, plan, periods) {
  const isTall = forest.machines.length > MOST_ROOMY_CREWS;
  frame.replaceChildren();
  const { svg, width, left, middle, end } = addRowChart(
    frame,
    TIMELINE_LABEL,
    forest.machines.map((machine) => machine.name),
    { rowHeight: isTall ? 30 : 38, top: 22, bottom: isTall ? 20 : 4 },
  );
  const x = d3.scaleBand(periods, [left, width]).paddingInner(0.04);
  for (const y of isTall ? [8, end + 10] : [8]) {
    drawPeriods(svg, x, forest.periods, y);
  }
  const shifts = d3.group(
    plan.steps,
    (step) => step.machine,
    (step) => step.period,
  );
  forest.machines.forEach((machine, row) => {
    for (const period of periods) {
      const hours = machine.hours[period];
      const cell = { x: x(period) ?? 0, y: middle(row), width: x.bandwidth(), hours };
      draw(svg, "rect", {
        x: cell.x,
        y: cell.y - 9,
        width: cell.width,
        height: 20,
        ...(hours > 0 ? IDLE_LOOK : OFF_LOOK),
      });
      drawShift(svg, forest, shifts.get(row)?.get(period) ?? [], cell);
    }
  });
}

/** @param {Forest} forest @param {Plan} plan */
export function drawTimeline(forest, plan) {
  const host = clearHost("timeline");
  const redraw = () => drawShifts(frame, forest, plan, span.shown());
  const span = new PeriodSpan(forest, "timeline", redraw);
  const frame = span.addFrame(host, TIMELINE_LABEL);
  redraw();
  const hasHiring = forest.machines.some((machine) => machine.isForHire);
  addLegend(host, [
    ["Work", barKey({ fill: LEAF })],
    ["Lowbed move", symbolKey(MOVE_MARKS.lowbed.type, MOVE_MARKS.lowbed.look)],
    ["Driving", symbolKey(MOVE_MARKS.drive.type, MOVE_MARKS.drive.look)],
    ["Idle", barKey(IDLE_LOOK)],
    [plan.isHired ? "Not hired" : hasHiring ? "Not hired, or not available" : "Not available", barKey(OFF_LOOK)],
  ]);
  addNumbers(
    host,
    ["Machine", "Period", "Block", "Move", "Move, hours", "Work, hours", "Cut, m³"],
    plan.steps.map((step) => [
      forest.machines[step.machine].name,
      forest.periods[step.period],
      forest.blocks[step.block].name,
      step.move,
      formatNumber(step.moveHours, 1),
      formatNumber(step.workHours, 1),
      formatNumber(step.m3),
    ]),
  );
}
