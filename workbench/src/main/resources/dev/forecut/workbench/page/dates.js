// Days, periods and stays along the year.

import { formatNumber } from "../report/format.js";

/** @import { Bar, Case } from "./types.js" */

/** The period to come that a day is in, or else the nearest. @param {Case} given @param {number} day */
export function periodAt({ periodDays, forest }, day) {
  return Math.max(forest.now, Math.min(forest.periods.length - 1, d3.bisectRight(periodDays, day) - 1));
}

/** As "12 Feb", or the period's name if the case has no dates. @param {Case} given @param {number} day */
export function nameDay(given, day) {
  return given.startDate
    ? d3.utcFormat("%-d %b")(d3.utcDay.offset(new Date(given.startDate), Math.floor(day)))
    : given.forest.periods[periodAt(given, day)];
}

/** When its work begins and ends, or for a stop without work its move. It must have pieces. @param {Bar} bar @returns {[number, number]} */
export function spanOf({ pieces }) {
  const work = pieces.filter(([activity]) => activity === "work");
  const own = work.length > 0 ? work : pieces;
  return [own[0][1], own[own.length - 1][2]];
}

/** @param {Case} given @param {Bar} bar */
export function nameSpan(given, bar) {
  return bar.pieces.length === 0
    ? "no room in the year"
    : [...new Set(spanOf(bar).map((day) => nameDay(given, day)))].join(" to ");
}

/** @param {Case} given @param {number} machine @param {Bar} bar */
export function describeStay(given, machine, bar) {
  const { blocks, machines } = given.forest;
  return `${blocks[bar.block].name}: ${formatNumber(bar.m3)} m³ by ${machines[machine].name}, ${nameSpan(given, bar)}${bar.isLocked ? ", locked" : ""}`;
}

/** About how many hours a crew has from one day to another. They are negative if the second is the earlier. @param {Case} given @param {number} machine @param {number} from @param {number} to */
export function hoursBetween({ periodDays, forest }, machine, from, to) {
  const upTo = (/** @type {number} */ day) =>
    d3.sum(forest.machines[machine].hours, (hours, period) => {
      const share = (day - periodDays[period]) / (periodDays[period + 1] - periodDays[period]);
      return hours * Math.max(0, Math.min(1, share));
    });
  return upTo(to) - upTo(from);
}
