import { isUnfolded, setUnfolded } from "./address.js";
import { drawBlocks } from "./blocks.js";
import { clearHost, draw, GREEN, INK, LEAF, ORANGE } from "./chart.js";
import { addNote, element, fold } from "./dom.js";
import { formatAmount, formatNumber, formatShare } from "./format.js";

/** @import { Forest, Plan, RoadLine, RuleLine, Rules, Volumes } from "./types.js" */
/** @typedef {{title: string, unit?: string, look?: string, needsReplays?: boolean}} RuleColumn */
/** @typedef {(Node | string)[]} RuleCell */

const RULES_AT_FIRST = 12;
const SENTENCES_AT_FIRST = 5;
const NAMES_AT_FIRST = 8;
/** @type {Record<string, {heading: string, note: string, replayedNote?: string}>} */
const RULE_TOPICS = {
  DEADLINES: {
    heading: "Deadlines and start blocks",
    note: "A deadline binds if its block is still being cut in the last period that the deadline and the closures allow.",
  },
  LIMITS: { heading: "Harvest limits", note: "The bar is the plan. The shaded band is what the limit allows." },
  MILLS: {
    heading: "Mill calendar",
    note: "Each mill's capacity and yard are compared with what the plan processes and stores there.",
    replayedNote:
      "Each mill's capacity and yard in the expected future are compared with what the plan processes and stores in the future that it was made for. These limits cannot be broken, so no share of futures is shown for them.",
  },
  VISITS: {
    heading: "Rules for every block",
    note: "The plan keeps such a rule only if it does so on every block.",
    replayedNote: "Such a rule counts as kept in a future only if it is kept on every block.",
  },
};

/** In mid-year, deadlines and limits count what was harvested. @param {string} topic @param {boolean} hasPast @returns {RuleColumn[]} */
function ruleColumns(topic, hasPast) {
  return [
    { title: "Rule" },
    { title: "State", look: "text state" },
    {
      title: topic === "DEADLINES" ? (hasPast ? "Harvested and left" : "Standing") : "Allowed",
      unit: "m³",
      look: "bounds",
    },
    {
      title:
        topic === "DEADLINES" ? "Cut in time" : hasPast && topic === "LIMITS" ? "Harvested and planned" : "Planned",
      unit: "m³",
    },
    { title: "", look: "gauge" },
    { title: "Futures that keep it", needsReplays: true },
    { title: "Mean missed", unit: "m³", needsReplays: true },
  ];
}

/** @param {Volumes} volumes */
function allowedWords({ leastM3, mostM3 }) {
  if (leastM3 === null) {
    return mostM3 === null ? "any" : `at most ${formatNumber(mostM3)}`;
  }
  if (mostM3 === null) {
    return `at least ${formatNumber(leastM3)}`;
  }
  return leastM3 === mostM3 ? `exactly ${formatNumber(mostM3)}` : `${formatNumber(leastM3)} to ${formatNumber(mostM3)}`;
}

/** The use as a bar, over the band that is allowed. @param {Volumes} volumes @param {boolean} isBroken */
function gauge({ leastM3, mostM3, usedM3 }, isBroken) {
  const holder = element("div", {});
  const svg = d3.select(holder).append("svg").attr("viewBox", "0 0 160 18").attr("aria-hidden", "true");
  const x = d3.scaleLinear([0, 1.1 * Math.max(1, leastM3 ?? 0, mostM3 ?? 0, usedM3)], [1, 160]);
  const from = x(leastM3 ?? 0);
  draw(svg, "rect", {
    x: from,
    y: 1,
    width: (mostM3 === null ? 160 : x(mostM3)) - from,
    height: 16,
    fill: LEAF,
    opacity: 0.6,
  });
  draw(svg, "rect", { x: 1, y: 6, width: x(usedM3) - 1, height: 6, fill: isBroken ? ORANGE : GREEN });
  for (const bound of [leastM3, mostM3].filter((m3) => m3 !== null)) {
    draw(svg, "line", { x1: x(bound), x2: x(bound), y1: 0, y2: 18, stroke: INK, "stroke-width": 1.5 });
  }
  return holder;
}

/** @param {RuleLine} line @returns {RuleCell[]} */
function ruleCells({ topic, title, source, state, volumes, missingM3, remark, futures }) {
  const words = { BROKEN: `✕ Broken by ${formatAmount(missingM3)}\u00a0m³`, BINDS: "● Binds", KEPT: "Kept" };
  return [
    [title, element("small", {}, source)],
    [element("span", { class: state.toLowerCase() }, words[state]), element("small", {}, remark)],
    volumes ? [topic === "DEADLINES" ? formatNumber(volumes.leastM3 ?? 0) : allowedWords(volumes)] : [],
    volumes ? [formatNumber(volumes.usedM3)] : [],
    volumes ? [gauge(volumes, state === "BROKEN")] : [],
    futures ? [formatShare(futures.keptShare)] : [],
    futures ? [formatAmount(futures.meanMissingM3)] : [],
  ];
}

/** Of many names, the first few and the rest folded away. @param {string[]} names @param {string} part the fold's name in the address @returns {RuleCell} */
export function nameList(names, part) {
  const rest = names.slice(NAMES_AT_FIRST);
  const first = names.slice(0, NAMES_AT_FIRST).join(", ");
  if (rest.length > 0) {
    return [first, fold(part, `${rest.length} more`, rest.join(", "))];
  }
  return first ? [first] : [];
}

/** @param {RoadLine} road @returns {RuleCell[]} */
function roadCells({ name, state, ready, firstNeeded, cost, served, uncut, wasBuilt }) {
  return [
    [name],
    state === "BINDS"
      ? [
          element("span", { class: "binds" }, "● Built, and binds"),
          element("small", {}, "Needed as soon as it is ready"),
        ]
      : [wasBuilt ? "Already built" : firstNeeded ? "Built" : "Not built"],
    [ready],
    firstNeeded ? [firstNeeded] : [],
    firstNeeded ? [formatNumber(cost)] : ["0", element("small", {}, `${formatNumber(cost)} if built`)],
    nameList(served, `served-${encodeURIComponent(name)}`),
    nameList(uncut, `uncut-${encodeURIComponent(name)}`),
  ];
}

/** A table whose rows become cards on a phone. A long one opens with its first rows. @param {HTMLElement} host @param {string} id @param {RuleColumn[]} columns @param {RuleCell[][]} rows */
export function addRuleTable(host, id, columns, rows) {
  const head = columns.map(({ title, unit, look = "" }, place) =>
    element(
      title ? "th" : "td",
      { scope: "col", class: look },
      ...(rows.some((row) => row[place].length > 0) ? [title, element("small", {}, unit ?? "")] : []),
    ),
  );
  const body = rows.map(([name, ...cells], row) =>
    element(
      "tr",
      { class: row < RULES_AT_FIRST ? "" : "further" },
      element("th", { scope: "row" }, ...name),
      ...cells.map((cell, place) => {
        const { title, unit, look = "" } = columns[place + 1];
        return element("td", { class: look, "data-label": unit ? `${title}, ${unit}` : title }, ...cell);
      }),
    ),
  );
  const table = element(
    "table",
    { id, class: "rules folded" },
    element("thead", {}, element("tr", {}, ...head)),
    element("tbody", {}, ...body),
  );
  host.append(table);
  if (rows.length > RULES_AT_FIRST) {
    const button = element("button", { type: "button", class: "screen more" });
    const showRows = () => {
      table.classList.toggle("folded", !isUnfolded(id));
      button.textContent = isUnfolded(id) ? "Show fewer rows" : `Show all ${rows.length} rows`;
    };
    button.addEventListener("click", () => {
      setUnfolded(id, !isUnfolded(id));
      showRows();
    });
    showRows();
    host.append(button);
  }
}

/** @param {HTMLElement} host @param {RoadLine[]} roads @param {string} currency */
function addRoads(host, roads, currency) {
  const toBuild = roads.filter((road) => !road.wasBuilt);
  const built = toBuild.filter((road) => road.firstNeeded);
  const before =
    toBuild.length < roads.length ? `Already built, and not paid for again: ${roads.length - toBuild.length}. ` : "";
  host.append(element("h3", {}, "Roads"));
  addNote(
    host,
    `${before}${toBuild.length > 0 ? `The plan builds ${built.length} of ${before ? "the other " : ""}${toBuild.length}, for ${formatNumber(d3.sum(built, (road) => road.cost))} ${currency}. ` : ""}A road also serves the blocks of the roads that come after it.`,
  );
  const columns = [
    { title: "Road" },
    { title: "State", look: "text state" },
    { title: "Ready" },
    { title: "First needed" },
    { title: "Cost", unit: currency },
    { title: "Blocks served", look: "text names" },
    { title: "Left uncut", look: "text names" },
  ];
  addRuleTable(
    host,
    "roads",
    columns,
    d3
      .sort(
        roads,
        (road) => road.state !== "BINDS",
        (road) => !road.firstNeeded,
      )
      .map(roadCells),
  );
}

/** @param {Rules} rules @param {boolean} isReplayed */
function describeRules({ brokenM3, broken, binding }, isReplayed) {
  const host = clearHost("binding");
  const list = (/** @type {string[]} */ sentences) =>
    element("ul", {}, ...sentences.map((sentence) => element("li", {}, sentence)));
  if (broken.length > 0) {
    const rest = broken.slice(SENTENCES_AT_FIRST);
    host.append(
      element(
        "div",
        { class: "warning" },
        element(
          "b",
          {},
          `In the expected future, the plan is ${formatAmount(brokenM3)} m³ short of or over the volumes that your rules set.`,
        ),
        list(broken.slice(0, SENTENCES_AT_FIRST)),
        rest.length > 0 ? fold("broken", `${rest.length} more`, list(rest)) : "",
      ),
    );
  }
  // A single plan's first screen says whether it keeps the rules, of which these are only some.
  const keeping = broken.length === 0 && isReplayed ? "It keeps every rule in the expected future. " : "";
  host.append(element("p", { class: "lead" }, keeping + binding));
  addNote(
    host,
    `A rule binds when it holds the plan back. To learn what such a rule costs, ease it in a variant of the case.${isReplayed ? " States and volumes are for the expected future. “Futures that keep it” and “Mean missed” are over all the simulated ones." : ""}`,
  );
}

/** Draws nothing for a case of format 1. @param {Forest} forest @param {Plan} plan @param {boolean} isReplayed */
export function drawRules(forest, plan, isReplayed) {
  if (!plan.rules) {
    return;
  }
  describeRules(plan.rules, isReplayed);
  drawBlocks(forest, plan);
  const host = clearHost("rule-tables");
  for (const [topic, { heading, note, replayedNote = note }] of Object.entries(RULE_TOPICS)) {
    const lines = plan.rules.lines.filter((line) => line.topic === topic);
    if (lines.length > 0) {
      host.append(element("h3", {}, heading));
      const past = forest.now > 0 && topic === "LIMITS" ? " What was harvested counts too." : "";
      addNote(host, (isReplayed ? replayedNote : note) + past);
      const columns = ruleColumns(topic, forest.now > 0).filter((column) => isReplayed || !column.needsReplays);
      addRuleTable(
        host,
        topic.toLowerCase(),
        columns,
        lines.map((line) => ruleCells(line).slice(0, columns.length)),
      );
    }
  }
  if (plan.rules.roads.length > 0) {
    addRoads(host, plan.rules.roads, forest.currency);
  }
}
