import { BLUE, ORANGE, PERIOD_CHARACTERS } from "./chart.js";
import { formatNumber } from "./format.js";
import { cutShort, shortenAll } from "./labels.js";

/** @import { Forest, MappedPlan, Step } from "./types.js" */

/** @typedef {{period: number, machine: number, colourBy: "period" | "crew", haulsTo: number | null}} MapChoice A period, machine or mill of -1 means all. Without a mill, the moves are shown. */
/** @typedef {{block: number, mill: number, m3: number}} Haul */
/** @typedef {{m3: number, colour: string, when: string, who: string, detail: string}} Cut The detail is what the choice leaves open of when and who. */
/** @typedef {Step & {number: number}} NumberedMove Each crew's moves are counted from 1, through the whole plan. */

const CREW_COLOURS = [
  BLUE,
  ORANGE,
  "#8e3fb0",
  "#00877a",
  "#c2185b",
  "#6b5b00",
  "#22306e",
  "#4c8c1e",
  "#7a3b2e",
  "#5f7385",
];

/** Of a block that has a target, but that no crew cuts on the schedule. */
export const NO_CREW = "#c9c9c9";

/** @param {number} machine */
export function crewColour(machine) {
  return CREW_COLOURS[machine % CREW_COLOURS.length];
}

/** From dark to light through the periods to come. @param {Forest} forest @param {number} period */
export function periodColour({ periods, now }, period) {
  return d3.interpolateViridis(0.04 + (0.96 * (period - now)) / Math.max(1, periods.length - 1 - now));
}

/** Parkings are not counted. @param {Pick<Forest, "blocks">} forest */
export function countBlocks({ blocks }) {
  return blocks.filter((block) => !block.parkingAt).length;
}

/** Where a crew stands: "on Ridge 1", or "at Cedar Falls" for a parking. @param {Forest} forest @param {number} block */
export function whereOn({ blocks }, block) {
  return `${blocks[block].parkingAt ? "at" : "on"} ${blocks[block].name}`;
}

/** The key under which most is cut. @template {{m3: number}} T @param {T[]} cuts @param {(cut: T) => number} key */
function mostCut(cuts, key) {
  const m3 = d3.rollups(cuts, (same) => d3.sum(same, (cut) => cut.m3), key);
  return d3.greatest(m3, ([, sum]) => sum)?.[0];
}

/** "P1–P3, P7". @param {string[]} names of all periods @param {number[]} periods */
export function nameRuns(names, periods) {
  const distinct = d3.sort(new Set(periods));
  return d3
    .groups(distinct, (period, index) => period - index)
    .map(([, run]) => [...new Set([run[0], run[run.length - 1]])].map((period) => names[period]).join("–"))
    .join(", ");
}

/** A crew's hauls are all those from the blocks that it works on. @param {MappedPlan} plan @param {number} period @param {number} machine @param {number} mill @returns {Haul[]} */
function chooseHauls({ books, steps }, period, machine, mill) {
  const own = new Set(steps.filter((step) => step.machine === machine && step.workHours > 0).map((step) => step.block));
  const chosen = books.hauls.filter(
    ([from, to, when]) =>
      (machine < 0 || own.has(from)) && (mill < 0 || to === mill) && (period < 0 || when === period),
  );
  return d3
    .flatRollup(
      chosen,
      (same) => d3.sum(same, (haul) => haul[3]),
      ([from]) => from,
      ([, to]) => to,
    )
    .map(([block, to, m3]) => ({ block, mill: to, m3 }));
}

/**
 * What a plan does in the chosen period and with the chosen crew. The volumes of all crews are the targets, and those of one crew are
 * its schedule's.
 *
 * @param {Forest} forest @param {MappedPlan} plan @param {MapChoice} choice
 */
export function chooseWork(forest, plan, { period, machine, colourBy, haulsTo }) {
  const isThen = (/** @type {{period: number}} */ item) => period < 0 || item.period === period;
  const isChosen = (/** @type {Step} */ step) => isThen(step) && (machine < 0 || step.machine === machine);
  const working = plan.steps.filter((step) => isChosen(step) && step.workHours > 0);
  const stepsOn = d3.group(working, (step) => step.block);
  /** @type {{block: number, period: number, m3: number}[]} */
  const volumes = machine < 0 ? plan.targets.filter(isThen) : working;
  const periodLabels = shortenAll(forest.periods, PERIOD_CHARACTERS);
  const crewLabels = shortenAll(
    forest.machines.map(({ name }) => name),
    16,
  );
  /** @type {Map<number, Cut>} */
  const cuts = d3.rollup(
    volumes,
    (visits) => {
      const steps = stepsOn.get(visits[0].block) ?? [];
      const crew = mostCut(steps, (step) => step.machine);
      const byCrew = crew === undefined ? NO_CREW : crewColour(crew);
      const periods = visits.map((visit) => visit.period);
      const crews = [...new Set(steps.map((step) => step.machine))];
      const whenInShort = cutShort(nameRuns(periodLabels, periods), 2 * PERIOD_CHARACTERS + 2);
      const whoInShort = crews.length > 1 ? `${crews.length} crews` : crewLabels[crews[0]];
      return {
        m3: d3.sum(visits, (visit) => visit.m3),
        colour: colourBy === "crew" ? byCrew : periodColour(forest, mostCut(visits, (visit) => visit.period) ?? 0),
        when: nameRuns(forest.periods, periods),
        who: crews.map((each) => forest.machines[each].name).join(", "),
        detail: [period < 0 && whenInShort, machine < 0 && whoInShort].filter(Boolean).join(" · "),
      };
    },
    (visit) => visit.block,
  );
  /** @type {NumberedMove[]} */
  const moves = d3
    .groups(
      plan.steps.filter((step) => step.move !== "stay"),
      (step) => step.machine,
    )
    .flatMap(([, own]) => own.map((step, index) => ({ ...step, number: index + 1 })))
    .filter((move) => haulsTo === null && isChosen(move));
  const hauls = haulsTo === null ? [] : chooseHauls(plan, period, machine, haulsTo);
  // Starts and homes belong with the moves, and would only hide the hauls.
  const crews = [...forest.machines.keys()].filter((crew) => haulsTo === null && (machine < 0 || crew === machine));
  const starts = period < 0 || period === forest.now ? crews : [];
  const residents = crews.filter((crew) => forest.machines[crew].home);
  return { cuts, moves, hauls, starts, residents, isNumbered: machine >= 0 || period >= 0 };
}

/** @typedef {ReturnType<typeof chooseWork>} Work */

/** @param {Forest} forest @param {Work} work @param {number} block */
export function describeBlock(forest, work, block) {
  const cut = work.cuts.get(block);
  const left = forest.progress ? `; ${formatNumber(forest.progress.blocks[block].leftM3)} m³ left now` : "";
  const what = cut ? `: ${formatNumber(cut.m3)} m³ in ${cut.when}, by ${cut.who || "no crew"}` : "";
  return forest.blocks[block].name + what + left;
}

/** @param {Forest} forest @param {NumberedMove} move @param {number} km */
export function describeMove(forest, move, km) {
  return `${forest.machines[move.machine].name}, move ${move.number}, ${forest.periods[move.period]}: ${forest.blocks[move.from].name} to ${forest.blocks[move.block].name}, ${move.move}, ${formatNumber(km, 1)} km`;
}
