// The same formulas as the package evaluation.rank. A browser test holds the two to the same scores.

/** @import { Candidate, Criterion } from "./types.js" */

/**
 * For each value of a criterion, the lowest of those from which it differs only by rounding.
 *
 * @param {number[]} values
 */
function levelsWithoutDust(values) {
  const sorted = d3.sort(values);
  const floor = sorted[0] <= 1e-12 && sorted[sorted.length - 1] >= -1e-12 ? 1e-8 : 0;
  /** @type {Map<number, number>} */
  const levels = new Map();
  let level = sorted[0];
  for (const value of sorted) {
    if (value - level > Math.max(floor, 1e-11 * Math.max(Math.abs(value), Math.abs(level)))) {
      level = value;
    }
    levels.set(value, level);
  }
  return levels;
}

/**
 * Each plan's score and rank. The eligible plans set the scales, and come first.
 *
 * @param {Candidate[]} plans
 * @param {Criterion[]} criteria
 * @param {Map<string, number>} weights
 * @param {string} method
 */
export function rankPlans(plans, criteria, weights, method) {
  const isEligible = (/** @type {Candidate} */ plan) => plan.isEligible;
  const field = plans.some(isEligible) ? plans.filter(isEligible) : plans;
  const total = d3.sum(weights.values());
  const columns = criteria.map((criterion) => {
    const levels = levelsWithoutDust(plans.map((plan) => plan.values[criterion.key]));
    const merit = (/** @type {Candidate} */ plan) =>
      (criterion.higherIsBetter ? 1 : -1) * (levels.get(plan.values[criterion.key]) ?? 0);
    const [worst = 0, best = 0] = d3.extent(field, merit);
    return {
      merit,
      worst,
      best,
      weight: total > 0 ? (weights.get(criterion.key) ?? 0) / total : 0,
      varies: best > worst,
      norm: Math.sqrt(d3.sum(field, (plan) => merit(plan) ** 2)),
    };
  });
  const scores = plans.map((plan) => {
    if (method === "topsis") {
      const distance = (/** @type {"best" | "worst"} */ end) =>
        Math.sqrt(
          d3.sum(columns, (column) =>
            column.varies ? ((column.weight * (column[end] - column.merit(plan))) / column.norm) ** 2 : 0,
          ),
        );
      return distance("best") === 0 ? 1 : distance("worst") / (distance("worst") + distance("best"));
    }
    return d3.sum(
      columns,
      ({ weight, varies, merit, worst, best }) => weight * (varies ? (merit(plan) - worst) / (best - worst) : 1),
    );
  });
  return plans.map((plan, index) => ({
    plan,
    index,
    score: scores[index],
    rank:
      1 +
      plans.filter((rival, other) =>
        isEligible(rival) === isEligible(plan) ? scores[other] > scores[index] + 1e-9 : isEligible(rival),
      ).length,
  }));
}
