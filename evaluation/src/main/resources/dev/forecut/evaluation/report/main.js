import { clearHost } from "./chart.js";
import { drawDifference } from "./compare.js";
import { CriteriaTable } from "./criteria.js";
import { drawDetail, drawToWidth, readData } from "./detail.js";
import { addNote, byId, element, fillSelect } from "./dom.js";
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
    host.append(element("details", {}, element("summary", {}, "What did not fit before feedback"), causes));
  }
  const isRefused = plan.verdict === "feasible" && !plan.isEligible;
  if (plan.rules && plan.rules.brokenM3 > 0) {
    const refusal = isRefused ? ` ${plan.refusalReason}` : "";
    host.append(
      element(
        "p",
        { class: "warning" },
        element("b", {}, `It misses the rules by ${formatAmount(plan.rules.brokenM3)} m³ in the expected future.`),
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
      : `It comes first under ${formatNumber(100 * plan.firstShare, 1)}% of all weightings${favoured.length > 0 ? `, mostly those that stress ${favoured.join(" and ")}` : ""}.`,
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
  const selected = fillSelect("selected", labels, study.shown);
  // The section on changes has a chooser of its own, which follows the main one.
  const revised = study.plans[0].changes ? fillSelect("revised", labels, study.shown) : null;
  const map = new PlanMap(study, study.plans[study.shown]);
  const one = fillSelect("one", names, study.shown);
  const other = fillSelect("other", names, study.shown === 0 ? Math.min(1, names.length - 1) : 0);
  const showDifference = () => drawDifference(study, study.plans[one.selectedIndex], study.plans[other.selectedIndex]);
  const showPlan = () => {
    const plan = study.plans[selected.selectedIndex];
    describePlan(study, plan);
    drawDetail(study, plan, {
      folder: `plans/${encodeURIComponent(plan.name)}/`,
      isReplayed: true,
      deliveriesNote: `Over the simulated futures, ${formatNumber(100 * plan.values.fill_rate, 2)}% of the contracts' value is delivered. In the future that the plan is made for:`,
    });
    drawAccounts(study, plan);
    drawBadYear(study, plan);
    if (revised) {
      revised.selectedIndex = selected.selectedIndex;
    }
    map.show(plan);
  };
  selected.addEventListener("change", showPlan);
  revised?.addEventListener("change", () => {
    selected.selectedIndex = revised.selectedIndex;
    showPlan();
  });
  one.addEventListener("change", showDifference);
  other.addEventListener("change", showDifference);
  new CriteriaTable(study, (plan) => {
    selected.selectedIndex = plan;
    showPlan();
    byId("plan").scrollIntoView();
    selected.focus({ preventScroll: true });
  });
  drawToWidth(() => {
    drawProgress(study);
    drawFront(study);
    drawSpread(study);
    showPlan();
    showDifference();
    drawDrivers(study);
  });
}

start(readData());
