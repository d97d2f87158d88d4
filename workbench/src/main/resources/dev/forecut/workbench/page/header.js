// The figures at the top, and the lines that say what has happened.

import { byId, element } from "../report/dom.js";
import { formatNumber } from "../report/format.js";
import { draftActions } from "./actions.js";
import { button, price, refill } from "./widgets.js";

/** @import { Bench } from "./bench.js" */

const MOST_FAULTS_SHOWN = 50;

/** @param {string} id @param {string} title @param {Node | string} value */
function figure(id, title, value) {
  return element("div", {}, element("dt", {}, title), element("dd", { id }, value));
}

/** @param {Bench} bench */
function figures({ sheet, forest }) {
  if (!sheet) {
    return [];
  }
  const { netProfit, isExact, moveKm, moves, cutM3 } = sheet.timetable;
  const money =
    netProfit === null
      ? "…"
      : element("span", { class: isExact ? "" : "estimate" }, `${isExact ? "" : "about "}${formatNumber(netProfit)}`);
  return [
    figure("net-profit", isExact ? `Net profit, ${forest.currency}` : "Net profit, estimate", money),
    figure(
      "change",
      "Since the start",
      netProfit === null || sheet.startNetProfit === null ? "…" : price(netProfit - sheet.startNetProfit, isExact),
    ),
    figure("km", `${formatNumber(moves)} moves`, `${formatNumber(moveKm)} km`),
    figure("cut", "Cut", `${formatNumber(cutM3)} m³`),
  ];
}

/** @param {string[]} lines */
function listOf(lines) {
  const more = lines.length > MOST_FAULTS_SHOWN ? [`and ${lines.length - MOST_FAULTS_SHOWN} more`] : [];
  return element("ul", {}, ...[...lines.slice(0, MOST_FAULTS_SHOWN), ...more].map((line) => element("li", {}, line)));
}

/** What the planner must know before going on. @param {Bench} bench */
function alarm({ isLost, state: { faults, notice }, sheet }) {
  /** @type {(lead: string, text: string, lines: string[]) => Node[]} */
  const say = (lead, text, lines) => [
    element("p", {}, element("b", {}, lead), ` ${text}`),
    ...(lines.length > 0 ? [listOf(lines)] : []),
  ];
  if (isLost) {
    return say(
      "Forecut is no longer running, so this page cannot change anything.",
      "Every edit that it shows was kept. Run “forecut open” again, and use the new address.",
      [],
    );
  }
  if (faults.length > 0) {
    return say(
      "The case's files now have faults.",
      "Until they are mended, the page shows the case as it was last read.",
      faults,
    );
  }
  if (notice.details.length > 0) {
    return say(
      "Some stays do not fit the case as it now is, and are left out.",
      "To get them back, correct the case and then undo any edits that you have made since.",
      notice.details,
    );
  }
  return sheet?.failure ? say("This plan could not be priced.", sheet.failure, []) : [];
}

/** @param {Bench} bench */
function notice({ refusal, state, sheet, wasChangedElsewhere }) {
  if (refusal) {
    return [element("span", { class: "refusal", title: refusal }, refusal)];
  }
  const { netProfit = null, isExact = false } = sheet?.timetable ?? {};
  const earlier = sheet?.earlierNetProfit ?? null;
  const cost =
    earlier === null || netProfit === null || netProfit === earlier ? [] : [price(netProfit - earlier, isExact)];
  const text = `${wasChangedElsewhere ? "In another tab: " : ""}${state.notice.text}`;
  return [...cost, element("span", { title: text }, text)];
}

/** @param {Bench} bench */
export function drawHeader(bench) {
  const { state, sheet, isLost } = bench;
  const draft = bench.draft();
  document.title = `${bench.case.name}${draft ? `: ${draft.name}` : ""}`;
  byId("case-name").textContent = bench.case.name;
  byId("draft-name").textContent = draft ? `Draft: ${draft.name}` : "";
  byId("figures").setAttribute("aria-busy", String(!sheet?.timetable.isExact));
  byId("bench").inert = isLost;
  refill("figures", [sheet], () => figures(bench));
  const actions = sheet ? draftActions(bench).map((action) => ({ ...action, isOff: action.isOff || isLost })) : [];
  refill("toolbar", [JSON.stringify(actions)], () =>
    actions.map((action) => button({ ...action, run: () => bench.inTurn(action.run) })),
  );
  refill("alarm", [isLost, String(state.faults), String(state.notice.details), sheet?.failure], () => alarm(bench));
  refill("notice", [bench.refusal, state.revision, sheet], () => notice(bench));
}
