// Dragging a stay or a standing block onto a lane, a stay onto the list of standing blocks, and a stay's end.

import { byId, element } from "../report/dom.js";
import { formatNumber } from "../report/format.js";
import { LEAST_M3 } from "./bench.js";
import { hoursBetween, nameDay, periodAt, spanOf } from "./dates.js";
import { box, stayAt } from "./timeline.js";
import { isPlainPress } from "./widgets.js";

/** @import { Bench } from "./bench.js" */
/** @import { Timeline } from "./timeline.js" */
/** @import { At } from "./types.js" */

/**
 * What letting go would do. A drop that looks wrong is sent all the same, since the server gives the whole reason.
 *
 * @typedef {{text: string, isWrong?: boolean, command?: [string, object], marks?: [Element, Element]}} Aim The marks are a place, and what is shown in it.
 */

const LEAST_DRAG_PIXELS = 5;
const EDGE_PIXELS = 28;
const SCROLL_PIXELS = 12;

/** A stay's end snaps to the whole block when it is within this share of that. */
const SNAP_SHARE = 0.03;

/** @param {Bench} bench @param {number} block @param {number} machine @param {number} period */
function doubt({ case: given, forest }, block, machine, period) {
  const [crew, when] = [forest.machines[machine], forest.periods[period]];
  if (given.crews[machine].barred.includes(block)) {
    return `${crew.name} may not work on it`;
  }
  if (given.blocks[block].closed.includes(period)) {
    return `It is closed in ${when}`;
  }
  return crew.hours[period] > 0 ? "" : `${crew.name} has no hours in ${when}`;
}

/** The stay goes where the pointer is: before the stay there if that is in its first half, and else after it. @param {Bench} bench @param {Timeline} timeline @param {number} block @param {At | null} stay @param {PointerEvent} event @returns {Aim} */
function aimAtPlace(bench, timeline, block, stay, { clientX, clientY }) {
  const under = document.elementFromPoint(clientX, clientY);
  const lane = under?.closest(".lane");
  if (!(lane instanceof HTMLElement)) {
    return stay && under?.closest("#standing-panel")
      ? {
          text: "Leave it standing",
          command: ["take-out", { stay }],
          marks: [byId("standing-panel"), element("div", { class: "drop" })],
        }
      : { text: stay ? "Drop it on a crew, or on Left standing" : "Drop it on a crew" };
  }
  const machine = Number(lane.dataset.machine);
  const pointed = Math.max(timeline.firstDay, Math.min(timeline.lastDay, timeline.dayAt(clientX)));
  const others = bench.othersOf(machine, stay);
  const spans = others.map((bar) => (bar.pieces.length > 0 ? spanOf(bar) : [Infinity, Infinity]));
  const place = spans.findLastIndex(([start, end]) => (start + end) / 2 < pointed) + 1;
  const [after, before] = [spans[place - 1]?.[1] ?? timeline.firstDay, spans[place]?.[0] ?? Infinity];
  const pointedPeriod = periodAt(bench.case, pointed);
  // In a gap it begins with the period that is pointed at, since a stay cannot be put off by less.
  const day = pointed > before ? before : Math.max(after, bench.case.periodDays[pointedPeriod]);
  const isUsable = doubt(bench, block, machine, periodAt(bench.case, day)) === "";
  const period = isUsable ? periodAt(bench.case, day) : pointedPeriod;
  const wrong = doubt(bench, block, machine, period);
  const to = { machine, place, period };
  const follows = place > 0 ? `after ${bench.nameOf(others[place - 1].block)}` : "first";
  return {
    text: wrong || `${bench.forest.machines[machine].name}, ${follows}, in ${bench.forest.periods[period]}`,
    isWrong: wrong !== "",
    command: stay ? ["move", { stay, to }] : ["bring-in", { block, to }],
    marks: [lane, box(`caret${wrong ? " wrong" : ""}`, timeline.x(isUsable ? day : pointed) - 2, 4)],
  };
}

/** @param {Bench} bench @param {Timeline} timeline @param {At} stay @param {PointerEvent} event @returns {Aim} */
function aimAtVolume(bench, timeline, stay, { clientX }) {
  const bar = bench.barAt(stay);
  const [start, end] = spanOf(bar);
  const day = Math.max(start, Math.min(timeline.lastDay, timeline.dayAt(clientX)));
  const work = bar.pieces.filter(([activity]) => activity === "work");
  const m3PerHour = d3.sum(work, (piece) => piece[4]) / (d3.sum(work, (piece) => piece[3]) || 1);
  const hours = (/** @type {number} */ from, /** @type {number} */ to) =>
    hoursBetween(bench.case, stay.machine, from, to);
  const wanted = day < end ? (bar.m3 * hours(start, day)) / hours(start, end) : bar.m3 + m3PerHour * hours(end, day);
  const mostM3 = bar.m3 + bench.leftM3()[bar.block];
  const m3 = wanted > (1 - SNAP_SHARE) * mostM3 ? mostM3 : Math.max(LEAST_M3, 10 * Math.round(wanted / 10));
  return {
    text: `${formatNumber(m3)} m³, ${m3 === mostM3 ? "which is all that there is" : `to about ${nameDay(bench.case, day)}`}`,
    command: ["resize", { stay, m3 }],
    marks: [timeline.laneOf(stay.machine), box("extent", timeline.x(start), timeline.x(day) - timeline.x(start))],
  };
}

/** @param {HTMLElement} host @param {PointerEvent} event */
function scrollNearEdge(host, { clientX, clientY }) {
  const { left, right, top, bottom } = host.getBoundingClientRect();
  const lanesLeft = left + (host.querySelector(".name")?.clientWidth ?? 0);
  const push = (/** @type {number} */ at, /** @type {number} */ low, /** @type {number} */ high) =>
    SCROLL_PIXELS * (Number(at > high - EDGE_PIXELS) - Number(at < low + EDGE_PIXELS));
  if (clientX > left && clientX < right && clientY > top && clientY < bottom) {
    host.scrollBy(push(clientX, lanesLeft, right), push(clientY, top + EDGE_PIXELS / 2, bottom));
  }
}

/** Follows the pointer until it is let go, or Escape is pressed. @param {Bench} bench @param {Timeline} timeline @param {PointerEvent} down @param {number} block @param {(event: PointerEvent) => Aim} aimAt */
function follow(bench, timeline, down, block, aimAt) {
  const { revision } = bench.state;
  const ending = new AbortController();
  const ghost = element("div", { id: "ghost" });
  let last = down;
  /** @type {Aim | null} */
  let aim = null;
  const update = () => {
    aim?.marks?.[1].remove();
    // If the plan has changed meanwhile, the stay may be gone, and the server will refuse the drop.
    aim =
      bench.state.revision === revision
        ? aimAt(last)
        : { command: aim?.command, text: "The plan has just changed", isWrong: true };
    aim.marks?.[0].append(aim.marks[1]);
    ghost.replaceChildren(element("b", {}, bench.nameOf(block)), aim.text);
    ghost.className = aim.isWrong ? "wrong" : "";
    ghost.style.left = `${Math.min(last.clientX + 14, innerWidth - ghost.offsetWidth - 4)}px`;
    ghost.style.top = `${last.clientY + 18}px`;
  };
  const scrolling = setInterval(() => {
    if (aim) {
      scrollNearEdge(timeline.host, last);
      update();
    }
  }, 40);
  const end = () => {
    ending.abort();
    clearInterval(scrolling);
    aim?.marks?.[1].remove();
    ghost.remove();
    byId("bench").classList.remove("dragging");
    timeline.shade(bench.block);
  };
  const onMove = (/** @type {PointerEvent} */ event) => {
    last = event;
    if (!aim && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= LEAST_DRAG_PIXELS) {
      byId("bench").classList.add("dragging");
      document.body.append(ghost);
      timeline.shade(block);
      update();
    } else if (aim) {
      update();
    }
  };
  const onUp = () => {
    end();
    if (aim) {
      // The click that ends a drag is not a choice.
      const swallow = (/** @type {Event} */ click) => click.stopPropagation();
      window.addEventListener("click", swallow, { capture: true });
      setTimeout(() => window.removeEventListener("click", swallow, { capture: true }));
    }
    if (aim?.command) {
      bench.send(...aim.command, revision);
    }
  };
  const { signal } = ending;
  window.addEventListener("pointermove", onMove, { signal });
  window.addEventListener("pointerup", onUp, { signal });
  window.addEventListener("pointercancel", end, { signal });
  window.addEventListener("keydown", (event) => event.key === "Escape" && end(), { signal });
}

/** @param {Bench} bench @param {Timeline} timeline */
export function allowDragging(bench, timeline) {
  document.addEventListener("pointerdown", (down) => {
    if (!isPlainPress(down) || bench.proposal() || !(down.target instanceof Element)) {
      return;
    }
    const stay = stayAt(down.target);
    const standing = down.target.closest("[data-standing]");
    if (stay && down.target.matches(".handle")) {
      follow(bench, timeline, down, stay.block, (event) => aimAtVolume(bench, timeline, stay, event));
    } else if (stay || standing) {
      const block = stay?.block ?? Number(standing?.getAttribute("data-standing"));
      follow(bench, timeline, down, block, (event) => aimAtPlace(bench, timeline, block, stay, event));
    }
  });
}
