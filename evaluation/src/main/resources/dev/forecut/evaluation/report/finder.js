// Finds a block by its name, and says what the plan makes of it.

import { clearHost } from "./chart.js";
import { addNote, addNumbers, element } from "./dom.js";
import { formatAmount, formatNumber } from "./format.js";
import { blockAddress } from "./tips.js";
import { nameRuns } from "./work.js";

/** @import { Books, Forest, Plan } from "./types.js" */

const MOST_MATCHES = 12;

/** The blocks whose names have the text, whatever its case and accents. An exact name comes first, and then the shortest. @param {string[]} names @param {string} text */
export function matchBlocks(names, text) {
  const plain = (/** @type {string} */ name) => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const sought = plain(text);
  return d3.sort(
    [...names.keys()].filter((block) => sought && plain(names[block]).includes(sought)),
    (block) => names[block] !== text,
    (block) => names[block].length,
  );
}

/** @param {number | null} perM3 */
function formatPrice(perM3) {
  return perM3 === null ? "" : formatNumber(perM3, 2);
}

/** The volume of each crew or mill, the largest first, with its periods. @param {Forest} forest @param {string} title @param {string} kind @param {{name: string, period: number, m3: number}[]} parts */
function shareTable(forest, title, kind, parts) {
  const rows = d3
    .sort(
      d3.groups(parts, (part) => part.name),
      ([, own]) => -d3.sum(own, (part) => part.m3),
    )
    .map(([name, own]) =>
      element(
        "tr",
        {},
        element("td", {}, name),
        element(
          "td",
          { class: "text" },
          nameRuns(
            forest.periods,
            own.map((part) => part.period),
          ),
        ),
        element("td", {}, formatAmount(d3.sum(own, (part) => part.m3))),
      ),
    );
  const head = [kind, "When", "m³"].map((text, place) =>
    element("th", { scope: "col", class: place < 2 ? "text" : "" }, text),
  );
  const table = element(
    "table",
    { class: "wide" },
    element("thead", {}, element("tr", {}, ...head)),
    element("tbody", {}, ...rows),
  );
  return element("div", {}, element("h4", {}, title), rows.length > 0 ? table : element("p", {}, "None."));
}

/** @param {Forest} forest @param {Books["blocks"][number]} account */
function blockFigures({ currency }, [standingM3, cutM3, costPerM3, marginPerM3]) {
  const price = (/** @type {number | null} */ perM3) => (perM3 === null ? "" : `${formatPrice(perM3)} ${currency}/m³`);
  const figures = [
    ["Standing", `${formatNumber(standingM3)} m³`],
    ["Cut", `${formatAmount(cutM3)} m³`],
    ["Delivered cost", price(costPerM3)],
    [costPerM3 === null ? "Margin in its best period" : "Margin on one more m³", price(marginPerM3)],
  ];
  return element(
    "dl",
    { class: "figures" },
    ...figures
      .filter(([, value]) => value)
      .map(([title, value]) =>
        element("div", {}, element("dt", {}, title), element("dd", {}, element("strong", {}, value))),
      ),
  );
}

/** @param {Forest} forest @param {Plan} plan @param {number} block */
function blockCard(forest, { books, steps }, block) {
  const account = books.blocks[block];
  const reason = books.reasons[account[4]];
  const card = element(
    "div",
    { id: "block-card", class: "block" },
    element("h3", {}, forest.blocks[block].name),
    blockFigures(forest, account),
  );
  if (reason) {
    card.append(
      element("p", {}, element("b", {}, "It is left standing: "), `${reason}.`),
      element(
        "p",
        {},
        element("code", {}, "forecut explain CASE --plan DIR --block NAME"),
        " says how cutting it would change the net profit.",
      ),
    );
  } else {
    const cuts = steps
      .filter((step) => step.block === block && step.workHours > 0)
      .map(({ machine, period, m3 }) => ({ name: forest.machines[machine].name, period, m3 }));
    const loads = books.hauls
      .filter(([from]) => from === block)
      .map(([, mill, period, m3]) => ({ name: forest.mills[mill].name, period, m3 }));
    card.append(
      element(
        "div",
        { class: "pair" },
        shareTable(forest, "Work on the schedule", "Crew", cuts),
        shareTable(forest, "Hauls", "Mill", loads),
      ),
    );
  }
  addNote(
    card,
    `${reason ? "" : "The delivered cost is stumpage, harvesting and hauling. "}The margin is what one more m³ would earn at the mills, less its costs. It leaves out moves, visits, roads, and what the crew could earn elsewhere.${reason ? "" : " It can be negative for a block that pays, if the mills have no use for more wood."}`,
  );
  return card;
}

/** Shows the block that fits the text best, and links to the others that fit. @param {Forest} forest @param {Plan} plan @param {string} text */
export function drawFoundBlock(forest, plan, text) {
  const names = plan.books.blocks.map((_, block) => forest.blocks[block].name);
  const [best, ...others] = matchBlocks(names, text);
  const [status, host] = [clearHost("block-status"), clearHost("block-found")];
  if (best === undefined) {
    const cut = plan.books.blocks.filter((account) => !plan.books.reasons[account[4]]).length;
    status.append(
      text.trim() ? `No block has “${text}” in its name.` : `Blocks that the plan cuts: ${cut} of ${names.length}.`,
    );
    return;
  }
  status.append(`Showing ${names[best]}.`);
  if (others.length > 0) {
    const links = others
      .slice(0, MOST_MATCHES)
      .map((block) => element("a", { href: blockAddress(names[block]) }, names[block]));
    const more = others.length > MOST_MATCHES ? [element("span", {}, `and ${others.length - MOST_MATCHES} more`)] : [];
    host.append(
      element("p", { class: "matches note screen" }, element("span", {}, "Other matches:"), ...links, ...more),
    );
  }
  host.append(blockCard(forest, plan, best));
}

/** @param {Forest} forest @param {Books} books */
export function listBlockAccounts({ blocks, currency }, books) {
  addNumbers(
    clearHost("block-accounts"),
    ["Block", "Standing, m³", "Cut, m³", `Delivered cost, ${currency}/m³`, `Margin, ${currency}/m³`, "Why it is left"],
    books.blocks.map(([standingM3, cutM3, costPerM3, marginPerM3, reason], block) => [
      blocks[block].name,
      formatNumber(standingM3),
      formatAmount(cutM3),
      formatPrice(costPerM3),
      formatPrice(marginPerM3),
      books.reasons[reason],
    ]),
  );
}
