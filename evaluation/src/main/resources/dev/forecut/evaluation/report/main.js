import { keepSelect, remember } from "./address.js";
import { PlanBooks } from "./books.js";
import { clearHost } from "./chart.js";
import { drawDifference } from "./compare.js";
import { CriteriaTable } from "./criteria.js";
import { drawDetail, keepDrawn, readData } from "./detail.js";
import { addNote, byId, element, fold } from "./dom.js";
import { formatAmount, formatNumber, formatVerdict } from "./format.js";
import { PlanMap } from "./map.js";
import { drawAccounts, drawDrivers } from "./money.js";
import { drawProgress } from "./progress.js";
import { drawFront, drawSpread } from "./risk.js";
import { drawBadYear } from "./year.js";

/** @import { Candidate, Study } from "./types.js" */

/** @param {Study} study @param {Candidate} plan */
function describePlan(study, plan) {
  const host = clearHost("about");
  const causes = element("ul", {}, ...plan.causes.map((cause) => element("li", {}, cause)));
  host.append(element("p", {}, `${plan.origin} ${plan.feedback}`));
  if (plan.name === study.recommended && study.hired?.differs) {
    addNote(
      host,
      plan.isHired
        ? "The map, the machines' charts and the calendar show the work under the recommended hiring contracts. The profits, the rules and the changes are those of the schedule that may use every crew."
        : "This is the schedule that the plan was judged by. It is not the one for the contracts at the top of the report.",
    );
  }
  if (plan.verdict !== "feasible") {
    const verdict =
      plan.verdict === "unknown"
        ? "No schedule was found for this plan, and none was ruled out."
        : "The machines cannot carry this plan out.";
    host.append(
      element(
        "div",
        { class: "warning" },
        element("b", {}, verdict),
        ` The schedule shown leaves ${formatNumber(plan.values.shortfall_m3)} m³ uncut.`,
        causes,
      ),
    );
  } else if (plan.causes.length > 0) {
    host.append(
      Object.assign(fold("before-feedback", "What did not fit the machines before the plan was adjusted", causes), {
        className: "aside",
      }),
    );
  }
  const isRefused = plan.verdict === "feasible" && !plan.isEligible;
  if (plan.rules && plan.rules.brokenM3 > 0) {
    const refusal = isRefused ? ` ${plan.refusalReason}` : "";
    host.append(
      element(
        "p",
        { class: "warning" },
        element(
          "b",
          {},
          `In the expected future, the plan is ${formatAmount(plan.rules.brokenM3)} m³ short of or over the volumes that your rules set.`,
        ),
        `${refusal} `,
        element("a", { href: "#rules" }, "See which."),
      ),
    );
  } else if (isRefused) {
    host.append(element("p", {}, plan.refusalReason));
  }
  const favoured = [...plan.centralWeights.entries()]
    .filter(([, weight]) => weight > 1.2 / plan.centralWeights.length)
    .map(
      ([index, weight]) =>
        `${study.criteria.find((criterion) => criterion.key === study.smaaCriteria[index])?.title.toLowerCase()} (${formatNumber(100 * weight)}%)`,
    );
  addNote(
    host,
    plan.firstShare === 0
      ? "It comes first under none of the weightings tried."
      : `Many ways of weighting the criteria were tried, and this plan takes ${formatNumber(100 * plan.firstShare, 1)}% of the first places${favoured.length > 0 ? `, mostly where the weights stress ${favoured.join(" and ")}` : ""}. Plans that tie share a place.`,
  );
}

/** @param {Study} study */
function start(study) {
  const names = study.plans.map((plan) => plan.name);
  const labels = study.plans.map(
    (plan) =>
      plan.name +
      (plan.name === study.recommended ? " (recommended)" : plan.isEligible ? "" : ` (${formatVerdict(plan)})`),
  );
  const showDifference = () => drawDifference(study, study.plans[one.selectedIndex], study.plans[other.selectedIndex]);
  /** @returns {Candidate} */
  const chosenPlan = () => {
    const plan = study.plans[selected.selectedIndex];
    const isHired = plan.name === study.recommended && study.hired && !(study.hired.differs && roster.value === "all");
    return isHired ? { ...plan, ...study.hired, isHired: true } : plan;
  };
  const showPlan = () => {
    const plan = chosenPlan();
    byId("roster-label").hidden = !(plan.name === study.recommended && study.hired?.differs);
    describePlan(study, plan);
    drawDetail(study, plan, {
      isReplayed: true,
      deliveriesNote: `Over the simulated futures, ${formatNumber(100 * plan.values.fill_rate, 2)}% of the contracts' value is delivered. In the future that the plan is made for:`,
    });
    drawAccounts(study, plan);
    drawBadYear(study, plan);
    map.show(plan);
    books.show(plan);
  };
  const plans = { key: "plan", names, labels, usual: study.shown };
  const selected = keepSelect("selected", plans, showPlan);
  if (study.plans[0].changes) {
    // The section on changes has a chooser of its own, for the same setting.
    keepSelect("revised", plans, showPlan);
  }
  const rosters = { key: "crews", names: ["hired", "all"], labels: ["under the contracts", "all that are on offer"] };
  const roster = keepSelect("roster", rosters, showPlan);
  const map = new PlanMap(study, study.plans[study.shown]);
  const books = new PlanBooks(study, study.plans[study.shown]);
  const one = keepSelect("one", { key: "compare", names, usual: study.shown }, showDifference);
  const rival = study.shown === 0 ? Math.min(1, names.length - 1) : 0;
  const other = keepSelect("other", { key: "against", names, usual: rival }, showDifference);
  const table = new CriteriaTable(study, (plan) => {
    remember({ plan: plan === study.shown ? "" : names[plan] });
    showPlan();
    byId("plan").scrollIntoView();
    selected.focus({ preventScroll: true });
  });
  keepDrawn(chosenPlan, () => {
    table.drawAll();
    drawProgress(study);
    drawFront(study);
    drawSpread(study);
    showPlan();
    showDifference();
    drawDrivers(study);
  });
}

start(readData());
