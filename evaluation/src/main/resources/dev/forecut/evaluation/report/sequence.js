import { clearHost } from "./chart.js";
import { addNote, element } from "./dom.js";
import { formatAmount } from "./format.js";

/** @import { Forest, SequenceRow, Stay } from "./types.js" */

/** @param {Forest} forest @param {Stay} stay */
function describeStay({ periods }, { m3, fromPeriod, toPeriod, isLocked }) {
  const from = fromPeriod < 0 ? "" : `from ${periods[fromPeriod]}`;
  const to = toPeriod < 0 ? "" : `to ${periods[toPeriod]}`;
  const when = fromPeriod >= 0 && fromPeriod === toPeriod ? `in ${periods[fromPeriod]}` : `${from} ${to}`.trim();
  return `${m3 > 0 ? `${formatAmount(m3)}\u00a0m³` : "no work"} ${when}`.trim() + (isLocked ? ", locked" : "");
}

/** A numbered list of each crew's stays. @param {Forest} forest @param {SequenceRow[]} rows */
export function drawSequence(forest, rows) {
  const host = clearHost("sequence");
  const byMachine = d3.group(rows, (row) => row.machine);
  forest.machines.forEach(({ name }, machine) => {
    const crew = element("div", { class: "block" }, element("h3", {}, name));
    const stays = (byMachine.get(machine) ?? []).map(({ stay }) =>
      element("li", {}, element("b", {}, forest.blocks[stay.block].name), `: ${describeStay(forest, stay)}`),
    );
    if (stays.length > 0) {
      crew.append(element("ol", {}, ...stays));
    } else {
      addNote(crew, "It has no work.");
    }
    host.append(crew);
  });
}
