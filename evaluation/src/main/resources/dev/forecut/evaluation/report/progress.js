import { addLegend, addPeriodChart, barKey, clearHost, draw, INK, LEAF, lineKey } from "./chart.js";
import { addNote, addNumbers, element, fold } from "./dom.js";
import { formatAmount, formatNumber, formatSigned } from "./format.js";
import { addRuleTable } from "./rules.js";

/** @import { Change, Changes, Forest, Plan, Progress } from "./types.js" */

/** @param {Progress} progress */
function drawPastPeriods({ periods }) {
  const host = clearHost("past-periods");
  const isCompared = periods.some((period) => period.plannedM3 !== null);
  const { svg, x, y } = addPeriodChart(
    host,
    "The volume harvested in each past period",
    { periods: periods.map((period) => period.name), now: 0 },
    d3.max(periods, (period) => Math.max(period.harvestedM3, period.plannedM3 ?? 0)) ?? 0,
    "m³",
  );
  periods.forEach(({ plannedM3, harvestedM3 }, period) => {
    const width = Math.min(x.bandwidth(), 90);
    const left = (x(period) ?? 0) + (x.bandwidth() - width) / 2;
    const tip = `${formatNumber(harvestedM3)} m³${plannedM3 === null ? "" : `, against ${formatNumber(plannedM3)} planned`}`;
    draw(svg, "rect", { x: left, width, y: y(harvestedM3), height: y(0) - y(harvestedM3), fill: LEAF }, tip);
    if (plannedM3 !== null) {
      const level = y(plannedM3);
      draw(
        svg,
        "line",
        { x1: left - 1, x2: left + width + 1, y1: level, y2: level, stroke: INK, "stroke-width": 2 },
        tip,
      );
    }
  });
  if (isCompared) {
    addLegend(host, [
      ["Harvested", barKey({ fill: LEAF })],
      ["Previous plan", lineKey({ stroke: INK })],
    ]);
  }
  addNumbers(
    host,
    ["Period", "Harvested, m³", ...(isCompared ? ["Previous plan, m³"] : [])],
    periods.map(({ name, plannedM3, harvestedM3 }) => [
      name,
      formatNumber(harvestedM3),
      ...(isCompared ? [plannedM3 === null ? "" : formatNumber(plannedM3)] : []),
    ]),
  );
}

/** Those furthest from the previous plan first, then those that were cut most. @param {Progress} progress */
function drawPastBlocks({ blocks }) {
  const host = clearHost("past-blocks");
  const isCompared = blocks.some((block) => block.plannedM3 !== null);
  const compared = [
    { title: "Previous plan", unit: "m³" },
    { title: "Ahead or behind", unit: "m³" },
  ];
  addRuleTable(
    host,
    "harvested",
    [
      { title: "Block" },
      { title: "Harvested", unit: "m³" },
      ...(isCompared ? compared : []),
      { title: "Left", unit: "m³" },
    ],
    d3
      .sort(
        blocks,
        (block) => -Math.abs(Math.round(block.aheadM3 ?? 0)),
        (block) => -block.harvestedM3,
      )
      .map(({ name, plannedM3, harvestedM3, aheadM3, leftM3 }) => [
        [name],
        [formatAmount(harvestedM3)],
        ...(isCompared ? [[formatAmount(plannedM3 ?? 0)], [formatSigned(aheadM3 ?? 0)]] : []),
        [leftM3 === 0 && harvestedM3 > 0 ? "finished" : formatAmount(leftM3)],
      ]),
  );
}

/** Draws nothing on the first day. @param {Forest} forest */
export function drawProgress(forest) {
  if (forest.progress) {
    drawPastPeriods(forest.progress);
    drawPastBlocks(forest.progress);
  }
}

/** @param {HTMLElement} host @param {string} id @param {Change[]} lines */
function addChangeTable(host, id, lines) {
  const verbs = { DROPPED: "Dropped", ADDED: "Added", RESIZED: "" };
  addRuleTable(
    host,
    id,
    [
      { title: "Block" },
      { title: "Period", look: "text" },
      { title: "Change", look: "text" },
      { title: "Before", unit: "m³" },
      { title: "After", unit: "m³" },
      { title: "Why", look: "text why" },
    ],
    lines.map(({ kind, block, period, system, machine, beforeM3, afterM3, reason }) => [
      [block, element("small", {}, machine || system)],
      [period],
      [verbs[kind] || `${formatAmount(Math.abs(afterM3 - beforeM3))} m³ ${afterM3 < beforeM3 ? "less" : "more"}`],
      [formatAmount(beforeM3)],
      [formatAmount(afterM3)],
      [reason],
    ]),
  );
}

/** @param {HTMLElement} host @param {Changes["lostStops"]} stops */
function addLostStops(host, stops) {
  host.append(element("h3", {}, "Crews that lose a stop"));
  addNote(host, "The block is still cut in that period, but not by this crew.");
  addRuleTable(
    host,
    "lost-stops",
    [
      { title: "Crew" },
      { title: "Period", look: "text" },
      { title: "Block", look: "text" },

      { title: "Now cut by", look: "text" },
      { title: "Why", look: "text why" },
    ],
    stops.map(({ machine, period, block, crews, reason }) => [
      [machine],
      [period],
      [block],

      [crews.join(", ") || "no crew"],
      [reason],
    ]),
  );
}

/** Draws nothing without a previous plan. @param {Plan} plan */
export function drawChanges(plan) {
  if (!plan.changes) {
    return;
  }
  const host = clearHost("revision");
  const { previous, sentence, lines, lostStops } = plan.changes;
  const visits = lines.filter((line) => line.kind !== "RESIZED");
  const resized = lines.filter((line) => line.kind === "RESIZED");
  host.append(element("p", { class: "lead" }, sentence));
  addNote(host, `The previous plan is the one in the folder ${previous}.`);
  if (visits.length > 0) {
    host.append(element("h3", {}, "Visits dropped and added"));
    addChangeTable(host, "changed-visits", visits);
  }
  if (lostStops.length > 0) {
    addLostStops(host, lostStops);
  }
  if (resized.length > 0) {
    const summary = `${resized.length} ${resized.length === 1 ? "target is" : "targets are"} resized, on visits that are kept`;
    const folded = fold("resized-targets", summary);
    addChangeTable(folded, "resized", resized);
    host.append(folded);
  }
}
