// What a study's report and a single plan's both draw.

import { drawCalendar } from "./calendar.js";
import { byId } from "./dom.js";
import { drawHiring, drawHours, drawTimeline } from "./machines.js";
import { drawChanges } from "./progress.js";
import { drawRules } from "./rules.js";
import { drawAge, drawDeliveries, drawStocks } from "./wood.js";

/** @import { Forest, Plan } from "./types.js" */

/**
 * @typedef {object} Setting
 * @property {string} folder the plan's, as seen from the page: empty, or with a slash at its end
 * @property {boolean} isReplayed whether the plan was replayed in other futures
 * @property {string} deliveriesNote what stands above the chart of the contracts
 */

/** The data that the page was written with. */
export function readData() {
  return JSON.parse(byId("data").textContent ?? "");
}

/** All of one plan but its map. @param {Forest} forest @param {Plan} plan @param {Setting} setting */
export function drawDetail(forest, plan, { folder, isReplayed, deliveriesNote }) {
  for (const drawPart of [drawTimeline, drawHours, drawHiring, drawStocks, drawAge]) {
    drawPart(forest, plan);
  }
  drawCalendar(forest, plan, folder);
  drawDeliveries(forest, plan, deliveriesNote);
  drawRules(forest, plan, isReplayed);
  drawChanges(plan);
}

/** Draws now, and again whenever the page's width changes. @param {() => void} drawAll */
export function drawToWidth(drawAll) {
  let drawnWidth = 0;
  const redraw = () => {
    // A phone also reports a resize when its address bar slides away.
    if (drawnWidth !== document.body.clientWidth) {
      drawnWidth = document.body.clientWidth;
      drawAll();
    }
  };
  window.addEventListener("resize", redraw);
  redraw();
}
