// The columns of the table of criteria: what each shows, and what it is sorted by.

import { formatCriterion, formatNumber, formatVerdict } from "./format.js";

/** @import { rankPlans } from "./ranking.js" */
/** @import { Criterion } from "./types.js" */
/** @typedef {ReturnType<typeof rankPlans>[number]} Ranked */

/**
 * @typedef {object} Column
 * @property {string} key
 * @property {string} title
 * @property {string} group
 * @property {(row: Ranked) => number | string} value
 * @property {(row: Ranked) => string} text
 * @property {boolean} [descends] whether it is first sorted from high to low
 * @property {string} [unit]
 * @property {string} [meaning]
 */

export const GROUPS = { both: "Both levels", TT: "Simulated year (Cᵀᵀ)", TB: "Machines (Cᵀᴮ)" };

/** @type {Column[]} They stand beside the moves, and take no weight. */
const DISTANCE_COLUMNS = [
  {
    key: "move_km",
    title: "Distance moved",
    unit: "km",
    group: GROUPS.TB,
    meaning: "The length of all moves, driven and on the lowbed",
    value: (row) => row.plan.moveKm,
    text: (row) => formatNumber(row.plan.moveKm, 1),
  },
  {
    key: "longest_move_km",
    title: "Longest move",
    unit: "km",
    group: GROUPS.TB,
    meaning: "The length of the longest move",
    value: (row) => row.plan.longestMoveKm,
    text: (row) => formatNumber(row.plan.longestMoveKm, 1),
  },
];

/** @type {Column} */
const REPLAYS_COLUMN = {
  key: "simulations",
  title: "Futures",
  group: GROUPS.TT,
  meaning: "In how many futures the plan was replayed. A plan that cannot be recommended gets fewer",
  descends: true,
  value: (row) => row.plan.simulations,
  text: (row) => formatNumber(row.plan.simulations),
};

/** @param {Criterion} criterion @returns {Column} */
function criterionColumn(criterion) {
  return {
    ...criterion,
    group: GROUPS[criterion.level],
    descends: criterion.higherIsBetter,
    value: (row) => row.plan.values[criterion.key],
    text: (row) => formatCriterion(criterion, row.plan.values[criterion.key]),
  };
}

/** @param {Criterion[]} shown @param {boolean} differInReplays @returns {Column[]} */
export function tableColumns(shown, differInReplays) {
  const of = (/** @type {string} */ level) =>
    shown.filter((criterion) => criterion.level === level).map(criterionColumn);
  return [
    { key: "plan", title: "Plan", group: "", value: (row) => row.plan.name, text: (row) => row.plan.name },
    { key: "rank", title: "Rank", group: "Ranking", value: (row) => row.rank, text: (row) => String(row.rank) },
    {
      key: "score",
      title: "Score",
      group: "Ranking",
      descends: true,
      value: (row) => row.score,
      text: (row) => formatNumber(row.score, 4),
    },

    ...of("both"),
    {
      key: "gap",
      title: "Final gap",
      unit: "%",
      group: GROUPS.both,
      meaning: "How far the plan, after its moves, is below the tactical bound in the future that it was made for",
      value: (row) => row.plan.finalGap ?? Number.POSITIVE_INFINITY,
      text: (row) => (row.plan.finalGap === null ? "unknown" : formatNumber(100 * row.plan.finalGap, 2)),
    },
    ...of("TT"),
    ...(differInReplays ? [REPLAYS_COLUMN] : []),
    {
      key: "verdict",
      title: "Verdict",
      group: GROUPS.TB,
      value: (row) => formatVerdict(row.plan),
      text: (row) => (row.plan.isEligible ? "" : "✕ ") + formatVerdict(row.plan),
    },
    ...of("TB").flatMap((column) => (column.key === "moves" ? [column, ...DISTANCE_COLUMNS] : [column])),
    {
      key: "first",
      title: "Comes first",
      unit: "%",
      group: "Any weights",
      descends: true,
      value: (row) => row.plan.firstShare,
      text: (row) => formatNumber(100 * row.plan.firstShare, 1),
    },
  ];
}
