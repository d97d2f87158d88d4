// What a study's report and a single plan's both draw.

import { followAddress } from "./address.js";
import { calendarOf, drawCalendar } from "./calendar.js";
import { byId } from "./dom.js";
import { drawHiring, drawHours } from "./machines.js";
import { drawChanges } from "./progress.js";
import { drawRules } from "./rules.js";
import { fillSheets, switchToSheets } from "./sheets.js";
import { drawTimeline } from "./timeline.js";
import { showTipsOnTap } from "./tips.js";
import { drawCrewTotals } from "./totals.js";
import { drawAge, drawDeliveries, drawStocks } from "./wood.js";

/** @import { Forest, Plan } from "./types.js" */

/**
 * @typedef {object} Setting
 * @property {boolean} isReplayed whether the plan was replayed in other futures
 * @property {string} deliveriesNote what stands above the chart of the contracts
 */

/** The data that the page was written with. */
export function readData() {
  return JSON.parse(byId("data").textContent ?? "");
}

/** The case in which the machines that a plan hires have no hours outside its contracts. @param {Forest} forest @param {Plan} plan @returns {Forest} */
function underContracts(forest, { contracts, isHired }) {
  const machines = forest.machines.map((offered, machine) => {
    const isTaken = (/** @type {number} */ period) =>
      !(isHired || offered.isForHire) ||
      contracts.some((run) => run.machine === machine && run.first <= period && period <= run.last);
    return { ...offered, hours: offered.hours.map((hours, period) => (isTaken(period) ? hours : 0)) };
  });
  return { ...forest, machines };
}

/** A crew that is not for hire is needed when its calendar says, which counts early moves and late work. @param {Forest} forest @param {Plan} plan @returns {Plan} */
function byCalendar(forest, plan) {
  const needed = calendarOf(plan)?.contracts ?? plan.contracts;
  const contracts = forest.machines.flatMap(({ isForHire }, machine) =>
    (isForHire ? plan.contracts : needed).filter((run) => run.machine === machine),
  );
  return { ...plan, contracts };
}

/** All of one plan but its map and its books. @param {Forest} forest @param {Plan} plan @param {Setting} setting */
export function drawDetail(forest, plan, { isReplayed, deliveriesNote }) {
  for (const drawPart of [drawTimeline, drawHours, drawCalendar, drawStocks, drawAge]) {
    drawPart(underContracts(forest, plan), plan);
  }
  drawHiring(forest, byCalendar(forest, plan));
  drawCrewTotals(forest, byCalendar(forest, plan));
  drawDeliveries(forest, plan, deliveriesNote);
  drawRules(forest, plan, isReplayed);
  drawChanges(plan);
}

/** Draws now, and again whenever the address or the page's width changes. @param {() => Plan} chosenPlan @param {() => void} drawAll */
export function keepDrawn(chosenPlan, drawAll) {
  let drawnWidth = 0;
  const show = async () => {
    const calendar = calendarOf(chosenPlan());
    if (switchToSheets(calendar) && calendar) {
      await fillSheets(calendar);
    } else {
      drawnWidth = document.body.clientWidth;
      drawAll();
    }
  };
  // A phone also reports a resize when its address bar slides away.
  window.addEventListener("resize", () => drawnWidth !== document.body.clientWidth && show());
  showTipsOnTap();
  followAddress(show);
}
