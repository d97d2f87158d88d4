// The table of what a plan comes to for each crew.

import { clearHost } from "./chart.js";
import { addNote, element } from "./dom.js";
import { formatAmount, formatNumber } from "./format.js";
import { addRuleTable, nameList } from "./rules.js";
import { nameRuns } from "./work.js";

/** @import { RuleCell } from "./rules.js" */
/** @import { Forest, Plan } from "./types.js" */

/** @param {Forest} forest @param {Plan} plan @param {number} machine @returns {RuleCell} */
function contractsCell(forest, plan, machine) {
  const runs = plan.contracts.filter((run) => run.machine === machine);
  const periods = runs.flatMap(({ first, last }) => d3.range(first, last + 1));
  const when = nameRuns(forest.periods, periods);
  if (!forest.machines[machine].isForHire) {
    return ["Not for hire", element("small", {}, when ? `Needed in ${when}` : "Not needed")];
  }
  const counted = (/** @type {number} */ count, /** @type {string} */ noun) =>
    `${count} ${noun}${count === 1 ? "" : "s"}`;
  const size = `${counted(periods.length, "period")} in ${counted(runs.length, "contract")}`;
  return when ? [element("b", {}, when), element("small", {}, size)] : [element("b", {}, "Not hired")];
}

/** @param {Forest} forest @param {Plan} plan @param {number} machine @returns {RuleCell[]} */
function crewCells(forest, plan, machine) {
  const { name, home, isForHire, daysOff } = forest.machines[machine];
  const { m3, moves, moveKm, longestMoveKm, campShifts, travel, hire } = plan.crews[machine];
  const dates = daysOff.dates.map((run) => run.replaceAll(" ", "\u00a0"));
  return [
    [name, element("small", {}, home ? `Home: ${home.name}` : "")],
    contractsCell(forest, plan, machine),
    [formatAmount(m3)],
    [formatNumber(moves)],
    [formatNumber(moveKm, 1)],
    [formatNumber(longestMoveKm, 1)],
    home ? [formatAmount(campShifts)] : [],
    home ? [formatAmount(travel)] : [],
    isForHire ? [formatAmount(hire)] : [],
    [formatNumber(daysOff.days), element("small", {}, ...nameList(dates, `days-off-${machine}`))],
  ];
}

/** Draws nothing unless the crews have terms of their own. @param {Forest} forest @param {Plan} plan */
export function drawCrewTotals(forest, plan) {
  if (!document.getElementById("crew-totals")) {
    return;
  }
  const host = clearHost("crew-totals");
  const columns = [
    { title: "Crew" },
    { title: "Contracts", look: "text names" },
    { title: "Cut", unit: "m³" },
    { title: "Moves" },
    { title: "Moved", unit: "km" },
    { title: "Longest move", unit: "km" },
    { title: "Shifts in camp" },
    { title: "Travel", unit: forest.currency },
    { title: "Hire", unit: forest.currency },
    { title: "Days off", look: "text why" },
  ];
  const rows = forest.machines.map((_, machine) => crewCells(forest, plan, machine));
  addRuleTable(host, "crew-table", columns, rows);
  const hasHomes = forest.machines.some(({ home }) => home);
  addNote(
    host,
    `These are the plan's figures for the expected future. ${hasHomes ? "A crew stays in camp where that costs less than the drive from home, and travel is the cost of both. " : ""}Days off are the working days that fall in a crew's time off, whether or not the crew is hired then.`,
  );
}
