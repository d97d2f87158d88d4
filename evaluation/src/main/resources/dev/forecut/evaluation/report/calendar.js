import {
  addLegend,
  addRowChart,
  BLUE,
  barKey,
  CHARACTER_WIDTH,
  clearHost,
  draw,
  drawSymbol,
  GREY,
  LEAF,
  ORANGE,
  PALE,
  symbolKey,
  write,
} from "./chart.js";
import { addNumbers, element } from "./dom.js";
import { formatNumber } from "./format.js";
import { MOVE_MARKS } from "./timeline.js";
import { whereOn } from "./work.js";

/** @import { Forest, Plan } from "./types.js" */
/** @import { Svg } from "./chart.js" */

/**
 * What CalendarData.java writes. Its times have no zone, so they are all read and shown as UTC.
 *
 * @typedef {object} Stretch
 * @property {number} machine
 * @property {string} start
 * @property {string} end
 * @property {keyof typeof STRETCH_LOOKS} kind
 * @property {number} block
 * @property {string} why the reason for a wait or a lay-off
 * @property {number} hours
 * @property {number} m3
 */

/**
 * @typedef {object} Calendar
 * @property {string} plan
 * @property {boolean} isHired whether it was made under the plan's contracts
 * @property {Plan["contracts"]} contracts those that it fits
 * @property {string[]} periodStarts
 * @property {string} warning
 * @property {Stretch[]} rows
 * @property {string} sheets the body of its crews.html, as gzip in Base64
 */

const STRETCH_LOOKS = {
  work: { fill: LEAF },
  late: { fill: "#f3c9a5", stroke: ORANGE, "stroke-dasharray": "3 2" },
  wait: { fill: PALE },
  off: { fill: "none", stroke: GREY, "stroke-dasharray": "2 3" },
  leave: { fill: "#d9cdea" },
  lowbed: { fill: ORANGE },
  drive: { fill: BLUE },
};

/** @type {Calendar[]} None if the case has no start. */
const CALENDARS = JSON.parse(document.getElementById("calendars")?.textContent ?? "[]");

/** @type {Record<string, string>} */
const STRETCH_WORDS = { late: "late work", off: "laid off", leave: "time off" };

/** @param {Plan} plan */
export function calendarOf(plan) {
  return CALENDARS.find((each) => each.plan === plan.name && each.isHired === Boolean(plan.isHired));
}

/** @param {string} time */
function toDate(time) {
  return new Date(`${time}Z`);
}

/** @param {string} time */
function formatTime(time) {
  return d3.utcFormat("%a %-d %b %Y %H:%M")(toDate(time));
}

/** @param {Svg} svg @param {d3.ScaleTime<number, number>} x @param {number} bottom */
function drawDates(svg, x, bottom) {
  const [left, right] = x.range();
  const ticks = x.ticks(Math.max(2, (right - left) / 70));
  const areMonths = ticks.every((tick) => tick.getUTCDate() === 1 && tick.getUTCHours() === 0);
  const areDays = ticks.every((tick) => tick.getUTCHours() === 0 && tick.getUTCMinutes() === 0);
  const pattern = areMonths ? "%b" : areDays ? "%-d %b" : "%-d %b %H:%M";
  let free = left;
  for (const tick of ticks) {
    const label = d3.utcFormat(areMonths && tick.getUTCMonth() === 0 ? "%Y" : pattern)(tick);
    const end = x(tick) + 3 + label.length * CHARACTER_WIDTH;
    draw(svg, "line", { x1: x(tick), x2: x(tick), y1: 2, y2: bottom, stroke: PALE });
    if (x(tick) >= free && end <= right) {
      write(svg, x(tick) + 3, 8, label, { fill: GREY, class: "axis" });
      free = end;
    }
  }
}

/** @param {Svg} svg @param {Stretch} row @param {Forest} forest @param {d3.ScaleTime<number, number>} x @param {number} y */
function drawStretch(svg, row, forest, x, y) {
  const block = forest.blocks[row.block].name;
  const from = x(toDate(row.start));
  const length = x(toDate(row.end)) - from;
  const when = `${formatTime(row.start)} to ${formatTime(row.end)}`;
  const look = STRETCH_LOOKS[row.kind];
  if (row.kind === "lowbed" || row.kind === "drive") {
    const tip = `${row.kind} to ${block}, ${when}`;
    const mark = MOVE_MARKS[row.kind];
    draw(svg, "rect", { x: from, y: y - 9, width: Math.max(1.5, length), height: 20, ...look }, tip);
    drawSymbol(svg, from + Math.max(1.5, length) / 2, y - 14, mark.type, 30, mark.look, tip);
  } else if (row.why) {
    const tip = `${STRETCH_WORDS[row.kind] ?? row.kind} ${whereOn(forest, row.block)}, ${when}. ${row.why}`;
    draw(svg, "rect", { x: from, y: y - 2, width: length, height: 6, "pointer-events": "all", ...look }, tip);
  } else {
    const tip = `${block}: ${formatNumber(row.m3)} m³ in ${formatNumber(row.hours)} hours, ${when}`;
    draw(svg, "rect", { x: from, y: y - 9, width: Math.max(0.5, length - 0.5), height: 20, ...look }, tip);
    if (length > block.length * CHARACTER_WIDTH * 0.85) {
      write(svg, from + length / 2, y + 1, block, {
        "text-anchor": "middle",
        "font-size": 10,
        "pointer-events": "none",
      });
    }
  }
}

/** @param {Forest} forest @param {Plan} plan */
export function drawCalendar(forest, plan) {
  const calendar = calendarOf(plan);
  if (!calendar) {
    return;
  }
  const host = clearHost("calendar");
  const pages = element("a", { class: "screen", href: "#sheets" }, "Open each crew's page.");
  const note = `The same work by date, from ${formatTime(calendar.periodStarts[forest.now])}. A bar spans nights and days off. `;
  host.append(element("p", { class: "note" }, note, pages));
  if (calendar.warning) {
    host.append(element("p", { class: "warning" }, element("b", {}, "Warning: "), calendar.warning));
  }
  const { svg, width, left, middle, end } = addRowChart(
    host,
    "Each machine's work and moves by date",
    forest.machines.map((machine) => machine.name),
    { rowHeight: 38, top: 22, leastWidth: 80 + 40 * (forest.periods.length - forest.now) },
  );
  const last = toDate(calendar.periodStarts[forest.periods.length]);
  const x = d3.scaleUtc([d3.utcDay.floor(toDate(calendar.periodStarts[forest.now])), last], [left, width - 4]);
  drawDates(svg, x, end);
  const isMove = (/** @type {Stretch} */ row) => row.kind in MOVE_MARKS;
  for (const row of d3.sort(calendar.rows, (each) => Number(isMove(each)))) {
    drawStretch(svg, row, forest, x, middle(row.machine));
  }
  /** @type {[string, import("./chart.js").Shape][]} */
  const rare = [
    ["Late work", barKey(STRETCH_LOOKS.late)],
    ["Laid off", barKey({ ...STRETCH_LOOKS.off, y: 5, height: 6 })],
    ["Time off", barKey({ ...STRETCH_LOOKS.leave, y: 5, height: 6 })],
  ];
  const shown = new Set(calendar.rows.map((row) => STRETCH_WORDS[row.kind]));
  addLegend(host, [
    ["Work", barKey(STRETCH_LOOKS.work)],
    ["Lowbed move", symbolKey(MOVE_MARKS.lowbed.type, MOVE_MARKS.lowbed.look)],
    ["Driving", symbolKey(MOVE_MARKS.drive.type, MOVE_MARKS.drive.look)],
    ["Waiting", barKey({ ...STRETCH_LOOKS.wait, y: 5, height: 6 })],
    ...rare.filter(([text]) => shown.has(text.toLowerCase())),
  ]);
  addNumbers(
    host,
    ["Machine", "From", "Until", "Activity", "Block", "Hours", "Cut, m³", "Why"],
    calendar.rows.map((row) => [
      forest.machines[row.machine].name,
      formatTime(row.start),
      formatTime(row.end),
      STRETCH_WORDS[row.kind] ?? row.kind,
      forest.blocks[row.block].name,
      formatNumber(row.hours, 1),
      formatNumber(row.m3),
      row.why,
    ]),
  );
}
