import { keepSelect, recall, remember } from "./address.js";
import { GROUPS, tableColumns } from "./criteria-columns.js";
import { byId, element } from "./dom.js";
import { formatNumber } from "./format.js";
import { rankPlans } from "./ranking.js";

/** @import { Candidate, Criterion, Study } from "./types.js" */
/** @import { Column, Ranked } from "./criteria-columns.js" */

const MAIN_CRITERIA = [
  "net_profit_mean",
  "profit_mean",
  "profit_cvar10",
  "fill_rate",
  "wood_age_days",
  "broken_m3",
  "rules_kept",
  "move_cost",
  "returns",
  "feasibility_probability",
];

/** By criterion. The address has them as "fill_rate:40,moves:100". Without any there, they are the study's, with the largest at 100. @param {Criterion[]} criteria */
function recallWeights(criteria) {
  const stated = new Map(
    recall("weights")
      .split(",")
      .map((pair) => [pair.split(":")[0], Number(pair.split(":")[1])]),
  );
  const most = d3.max(criteria, (criterion) => criterion.weight) ?? 1;
  const isStated = criteria.some(({ key }) => stated.has(key));
  return new Map(
    criteria.map(({ key, weight }) => [
      key,
      isStated ? Math.max(0, Math.min(100, stated.get(key) || 0)) : (100 * weight) / most,
    ]),
  );
}

/** The address has it as "moves", or as "-moves" from high to low. */
function recallSort() {
  return { key: recall("sort").replace(/^-/, "") || "rank", descends: recall("sort").startsWith("-") };
}

/** @param {Candidate[]} leaders the plans of rank 1 @param {string} recommended @returns {(Node | string)[]} */
function describeLeaders(leaders, recommended) {
  const isTie = leaders.length > 1;
  const names = leaders.flatMap(({ name }, place) => [
    place === 0 ? "" : place < leaders.length - 1 ? ", " : " and ",
    element("b", {}, name),
  ]);
  let note = `, not the recommended ${recommended}. The top of this page says why that one is recommended`;
  if (leaders.every((plan) => plan.verdict !== "feasible")) {
    note = isTie ? ", but none of them is feasible" : ", but it is not feasible";
  } else if (leaders.some((plan) => plan.name === recommended)) {
    note = isTie ? `. Of these, ${recommended} is the recommended plan` : ", as recommended";
  }
  return ["With these weights ", ...names, isTie ? " tie for first place" : " comes first", `${note}.`];
}

/** The table of criteria, and the weights that rank it. */
export class CriteriaTable {
  /** @param {Study} study @param {(plan: number) => void} onSelect */
  constructor(study, onSelect) {
    this.study = study;
    this.onSelect = onSelect;
    /** @type {Map<string, number>} */
    this.weights = new Map();
    const methods = { names: ["weighted-sum", "topsis"], labels: ["Weighted sum", "TOPSIS"] };
    this.method = keepSelect("method", methods, () => this.drawTable());
    this.showsAll = /** @type {HTMLInputElement} */ (byId("all-criteria"));
    this.showsAll.addEventListener("change", () => {
      remember({ criteria: this.showsAll.checked ? "all" : "" });
      this.drawAll();
    });
    byId("reset").addEventListener("click", () => {
      remember({ weights: "", method: "" });
      this.drawAll();
    });
  }

  /** Sets the controls from the address, and draws. */
  drawAll() {
    this.weights = recallWeights(this.study.criteria);
    this.showsAll.checked = recall("criteria") === "all";
    const fallsShort = this.study.plans.some((plan) => plan.verdict !== "feasible");
    /** @type {Criterion[]} */
    this.shown = d3.sort(
      this.study.criteria.filter(
        ({ key }) =>
          this.showsAll.checked ||
          MAIN_CRITERIA.includes(key) ||
          this.weights.get(key) ||
          (fallsShort && key === "shortfall_m3"),
      ),
      (criterion) => Object.keys(GROUPS).indexOf(criterion.level),
    );
    byId("sliders").replaceChildren(...this.shown.map((criterion) => this.slider(criterion)));
    this.drawTable();
  }

  /** @param {Criterion} criterion */
  slider(criterion) {
    const weight = this.weights.get(criterion.key) ?? 0;
    const output = element("output", { "aria-hidden": "true" }, formatNumber(weight));
    const input = element("input", {
      type: "range",
      min: 0,
      max: 100,
      value: weight,
      autocomplete: "off",
      id: `weight-${criterion.key}`,
    });
    input.addEventListener("input", () => {
      this.weights.set(criterion.key, input.valueAsNumber);
      output.textContent = input.value;
      remember({ sort: "" }, false);
      this.drawTable();
    });
    // Browsers allow only so many changes of the address in a second, so it waits until the slider is let go.
    input.addEventListener("change", () => {
      const stated = [...this.weights].filter(([key, value]) => value > 0 || key === criterion.key);
      remember({ weights: stated.map((pair) => pair.join(":")).join() }, false);
    });
    return element("label", { for: input.id, title: criterion.meaning }, criterion.title, output, input);
  }

  drawTable() {
    const replays = new Set(this.study.plans.map((plan) => plan.simulations));
    const columns = tableColumns(this.shown ?? [], replays.size > 1);
    const ranked = d3.sort(
      rankPlans(this.study.plans, this.study.criteria, this.weights, this.method.value),
      (row) => row.rank,
      (row) => !row.plan.isNonDominated,
    );
    const sort = recallSort();
    const by = columns.find((column) => column.key === sort.key) ?? columns[1];
    const rows = d3.sort(ranked, (one, other) =>
      (sort.descends ? d3.descending : d3.ascending)(by.value(one), by.value(other)),
    );
    const groups = d3
      .groups(columns, (column) => column.group)
      .map(([title, members]) =>
        title
          ? element("th", { class: "group edge", colspan: members.length, scope: "colgroup" }, title)
          : element("td", { class: "name" }),
      );
    const look = (/** @type {number} */ place) =>
      place === 0 ? "name" : columns[place].group === columns[place - 1].group ? "" : "edge";
    byId("criteria").replaceChildren(
      element(
        "thead",
        {},
        element("tr", {}, ...groups),
        element("tr", {}, ...columns.map((column, place) => this.heading(column, look(place)))),
      ),
      element(
        "tbody",
        {},
        ...rows.map((row) =>
          element(
            "tr",
            { class: row.rank === 1 ? "first" : "", "data-plan": row.plan.name, "data-score": row.score },
            this.nameCell(row),
            ...columns.slice(1).map((column, place) => element("td", { class: look(place + 1) }, column.text(row))),
          ),
        ),
      ),
    );
    this.announce(ranked);
  }

  /** @param {Column} column @param {string} look */
  heading(column, look) {
    const sort = recallSort();
    const isSorted = column.key === sort.key;
    const button = element(
      "button",
      { type: "button", id: `sort-${column.key}`, title: column.meaning ?? "" },
      element("span", { class: "title" }, column.title),
      element("small", {}, column.unit || "\u00a0"),
    );
    button.addEventListener("click", () => {
      remember({ sort: ((isSorted ? !sort.descends : column.descends) ? "-" : "") + column.key });
      this.drawTable();
      byId(button.id).focus();
    });
    return element(
      "th",
      { scope: "col", class: look, "aria-sort": isSorted ? (sort.descends ? "descending" : "ascending") : "none" },
      button,
    );
  }

  /** @param {Ranked} row */
  nameCell(row) {
    const button = element("button", { type: "button" }, row.plan.name);
    button.addEventListener("click", () => this.onSelect(row.index));
    return element("th", { scope: "row", class: "name" }, button, row.plan.isNonDominated ? " ★" : "");
  }

  /** @param {Ranked[]} ranked */
  announce(ranked) {
    const weighted = this.study.criteria.filter((criterion) => this.weights.get(criterion.key));
    const leaders = ranked.filter((row) => row.rank === 1).map((row) => row.plan);
    byId("leader").replaceChildren(
      ...(weighted.length === 0
        ? ["Give at least one criterion a weight."]
        : describeLeaders(leaders, this.study.recommended)),
    );
    const weights = weighted.map(({ key, title }) => `${title} ${formatNumber(this.weights.get(key) ?? 0)}`);
    byId("weights").textContent =
      `Weights: ${weights.join(", ") || "none"}. Method: ${this.method.selectedOptions[0].text}.`;
    const flags = weighted.map(
      ({ key, higherIsBetter }) => ` --criterion ${key}:${higherIsBetter ? "max" : "min"}:${this.weights.get(key)}`,
    );
    byId("command").textContent = `forecut rank . --method ${this.method.value}${flags.join("")}`;
  }
}
