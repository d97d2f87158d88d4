// The blocks that are left standing, and the rules that are broken.

import { byId, element } from "../report/dom.js";
import { matchBlocks } from "../report/finder.js";
import { formatNumber } from "../report/format.js";
import { button, count, hasChanged, note, refill } from "./widgets.js";

/** @import { Bench } from "./bench.js" */

/** A search finds any block. Without one, the largest volumes come first. @param {Bench} bench */
export function drawStanding(bench) {
  const sought = /** @type {HTMLInputElement} */ (byId("search")).value;
  refill("standing", [bench.timetable(), sought], () => {
    const leftM3 = bench.leftM3().slice(0, bench.case.blocks.length);
    const standing = d3.sort(
      [...leftM3.keys()].filter((block) => leftM3[block] > 0),
      (block) => -leftM3[block],
    );
    byId("standing-sum").textContent = `${formatNumber(d3.sum(leftM3))} m³`;
    const blocks = sought.trim()
      ? matchBlocks(
          leftM3.map((_, block) => bench.nameOf(block)),
          sought,
        )
      : standing;
    const items = blocks.map((block) => {
      const { standingM3, deadline } = bench.case.blocks[block];
      const item = button({ name: `block-${block}`, text: "", run: () => bench.select(block) });
      const remark =
        leftM3[block] === 0
          ? ""
          : deadline >= 0
            ? `due ${bench.forest.periods[deadline]}`
            : leftM3[block] < standingM3 - 1
              ? "rest"
              : "";
      const volume =
        leftM3[block] > 0 ? `${formatNumber(leftM3[block])} m³` : standingM3 > 0 ? "in the plan" : "no wood";
      item.append(element("b", {}, bench.nameOf(block)), element("small", {}, remark), element("span", {}, volume));
      if (leftM3[block] > 0) {
        item.setAttribute("data-standing", String(block));
      }
      return element("li", {}, item);
    });
    return items.length > 0
      ? items
      : [element("li", {}, note(sought.trim() ? "No block has that in its name." : "The plan cuts everything."))];
  });
  const list = byId("standing");
  if (hasChanged("standing-choice", [list.firstChild, bench.block])) {
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const chosen = list.querySelector(`[data-key="block-${bench.block}"]`);
    chosen?.setAttribute("aria-current", "true");
    chosen?.scrollIntoView({ block: "nearest" });
  }
}

/** @param {Bench} bench */
export function drawFindings(bench) {
  const { findings, late, isExact } = bench.shown();
  const sum = findings.length > 0 ? count(findings.length, "finding") : "none";
  byId("findings-sum").textContent = `${sum}${bench.proposal() ? " in the proposal" : isExact ? "" : ", by estimate"}`;
  refill("findings", [bench.shown()], () => [
    ...findings.map(({ block, machine, text }, at) => {
      const stay = bench.staysOn(block).find((each) => each.machine === machine);
      return element(
        "li",
        {},
        block < 0
          ? element("p", {}, text)
          : button({ name: `finding-${at}`, text, run: () => bench.select(block, stay) }),
      );
    }),
    ...(late ? [element("li", {}, element("p", {}, `By the calendar, ${late}`))] : []),
  ]);
}
