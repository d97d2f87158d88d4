// Each mill's stock and contracts in small, and the report's whole view of a mill in a dialog.

import { draw, GREEN, LEAF, ORANGE, PALE, periodsToCome } from "../report/chart.js";
import { byId, element } from "../report/dom.js";
import { formatNumber, formatShare } from "../report/format.js";
import { drawMill } from "../report/mills.js";
import { sumByPeriod } from "../report/periods.js";
import { button, dialogOf, note, refill } from "./widgets.js";

/** @import { Books } from "../report/types.js" */
/** @import { Bench } from "./bench.js" */

/** Less than this is rounding. */
const LEAST_SHORT = 0.5;

/** @param {Bench} bench @param {number} mill */
function openMill(bench, mill) {
  const { forest } = bench;
  const select = /** @type {HTMLSelectElement} */ (byId("product"));
  const show = () =>
    bench.books && drawMill(forest, bench.books, mill, forest.logProducts[select.selectedIndex - 1] ?? -1);
  select.replaceChildren(
    ...["All products", ...forest.logProducts.map((product) => forest.goods[product])].map((name) => new Option(name)),
  );
  select.onchange = show;
  byId("mill-name").textContent = forest.mills[mill].name;
  dialogOf("mill-dialog").showModal();
  show();
}

/** @param {Bench} bench @param {Books} books @param {number} mill */
function strip(bench, books, mill) {
  const { forest } = bench;
  const { name, leastStockM3, hasYard } = forest.mills[mill];
  const orders = books.orders.filter((order) => order.mill === mill);
  const stock = sumByPeriod(
    forest,
    books.yards.filter((yard) => yard.mill === mill).map((yard) => yard.closingM3),
  );
  const [owed, missing] = [orders.map((order) => order.owed), orders.map((order) => order.missing)].map((lists) =>
    sumByPeriod(forest, lists),
  );
  const takesBlock = books.hauls.some(([block, to]) => block === bench.block && to === mill);
  const made = button({
    name: `mill-${mill}`,
    text: "",
    hint: "See this mill in full",
    run: () => openMill(bench, mill),
  });
  const filled =
    d3.sum(owed) > 0
      ? `${formatShare(d3.sum(missing) < LEAST_SHORT ? 1 : 1 - d3.sum(missing) / d3.sum(owed))} filled`
      : "no contracts";
  made.append(
    element("b", {}, name),
    element("span", { class: d3.sum(missing) >= LEAST_SHORT ? "broken" : "note" }, filled),
  );
  made.classList.toggle("supplied", takesBlock);
  const top = hasYard ? 26 : 0;
  const svg = d3
    .select(made)
    .append("svg")
    .attr("viewBox", `0 0 ${stock.length} ${top + 7}`)
    .attr("preserveAspectRatio", "none")
    .attr("class", hasYard ? "stocked" : "");
  const y = d3.scaleLinear([0, d3.max([1, ...stock, ...leastStockM3.slice(forest.now)]) ?? 1], [top - 1, 1]);
  periodsToCome(forest).forEach((period, at) => {
    const column = { x: at + 0.06, width: 0.88 };
    const [when, leastM3] = [forest.periods[period], leastStockM3[period]];
    if (hasYard) {
      const tip = `End of ${when}: ${formatNumber(stock[at])} m³ in the yard${leastM3 > 0 ? `, and the required minimum is ${formatNumber(leastM3)} m³` : ""}`;
      draw(svg, "rect", { ...column, y: 0, height: top, fill: "transparent" }, tip);
      draw(
        svg,
        "rect",
        {
          ...column,
          y: y(stock[at]),
          height: top - y(stock[at]),
          fill: stock[at] < leastM3 - LEAST_SHORT ? ORANGE : GREEN,
        },
        tip,
      );
    }
    const isShort = missing[at] >= LEAST_SHORT;
    const tip = `${when}: ${isShort ? `${formatNumber(missing[at])} units short on contracts` : owed[at] > 0 ? "contracts filled" : "no contracts"}`;
    draw(svg, "rect", { ...column, y: top + 2, height: 5, fill: isShort ? ORANGE : owed[at] > 0 ? LEAF : PALE }, tip);
  });
  return element("li", {}, made);
}

/** They are pale while they are those of the sequence before. @param {Bench} bench */
export function drawMills(bench) {
  const { books } = bench;
  byId("mills").classList.toggle("outdated", !bench.sheet?.books || Boolean(bench.proposal()));
  refill("mills", [books, bench.block], () =>
    books
      ? bench.forest.mills.map((_, mill) => strip(bench, books, mill))
      : [element("li", {}, note("Planning the hauls …"))],
  );
}
