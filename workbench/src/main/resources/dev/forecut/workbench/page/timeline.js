// Each crew's year as a lane of stays. A stay is a button, so it can be reached and worked by keyboard.
// That is why the report's timeline does not serve here. Also, a drop means a place in a crew's order and not a time.

import { periodsToCome } from "../report/chart.js";
import { byId, element } from "../report/dom.js";
import { crewColour } from "../report/work.js";
import { wheelSteps } from "../report/zoom.js";
import { describeStay, nameDay, spanOf } from "./dates.js";
import { button, hasChanged, refill } from "./widgets.js";

/** @import { Bench } from "./bench.js" */
/** @import { At, Bar } from "./types.js" */

const NAME_PIXELS = 104;
const LETTER_PIXELS = 8;

/** Each stay that the year has no room for gets this much after the year's end. */
const SPARE_PIXELS = 64;

/** A busy year opens zoomed in, so that its stays have about this width. */
const USUAL_STAY_PIXELS = 44;
const NARROW_PIXELS = 34;
const MOST_PIXELS_PER_DAY = 60;

/** @param {string} look @param {number} left @param {number} width @param {string} [title] */
export function box(look, left, width, title) {
  const made = element("div", title ? { class: look, title } : { class: look });
  made.style.left = `${left}px`;
  made.style.width = `${width}px`;
  return made;
}

export class Timeline {
  host = byId("timeline");

  /** How many times as wide as its place the year is drawn. */
  #zoom = 0;
  #pixelsPerDay = 1;

  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
    const { periodDays } = bench.case;
    this.firstDay = periodDays[bench.forest.now];
    this.lastDay = periodDays[periodDays.length - 1];
    byId("timeline-tools").append(
      button({ name: "wider", text: "+", hint: "Zoom in", keys: "Ctrl and the wheel", run: () => this.#zoomBy(1.6) }),
      button({ name: "narrower", text: "−", hint: "Zoom out", run: () => this.#zoomBy(1 / 1.6) }),
      button({ name: "whole", text: "Whole year", run: () => this.#zoomBy(0) }),
    );
    const keys = {
      lowbed: "Move",
      changed: "Changed",
      closed: "Block closed",
      deadline: "Deadline",
      off: "Days off",
      idle: "No hours",
    };
    byId("timeline-key").append(
      ...Object.entries(keys).map(([look, text]) => element("span", {}, element("i", { class: look }), text)),
    );
    const onWheel = (/** @type {WheelEvent} */ event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        this.#zoomBy(2 ** wheelSteps(event), event.clientX);
      }
    };
    this.host.addEventListener("wheel", onWheel, { passive: false });
  }

  /** From the left edge of a lane. @param {number} day */
  x(day) {
    return (day - this.firstDay) * this.#pixelsPerDay;
  }

  /** @param {number} clientX */
  dayAt(clientX) {
    const left = this.host.getBoundingClientRect().left + this.host.clientLeft + NAME_PIXELS - this.host.scrollLeft;
    return this.firstDay + (clientX - left) / this.#pixelsPerDay;
  }

  /** @param {number} machine */
  laneOf(machine) {
    return this.host.querySelectorAll(".lane")[machine];
  }

  /** @param {At} at */
  buttonOf({ machine, place }) {
    return /** @type {HTMLElement | null} */ (this.host.querySelector(`[data-key="stay-${machine}-${place}"]`));
  }

  /** The day under the pointer stays there. @param {number} factor @param {number} [clientX] */
  #zoomBy(factor, clientX = this.host.getBoundingClientRect().left + this.host.clientWidth / 2) {
    const day = this.dayAt(clientX);
    this.#zoom = Math.max(1, this.#zoom * Math.min(factor, MOST_PIXELS_PER_DAY / this.#pixelsPerDay));
    this.draw();
    this.host.scrollLeft += this.x(day) - this.x(this.dayAt(clientX));
  }

  draw() {
    const { bench, host } = this;
    const { crews } = bench.shown();
    const spare = SPARE_PIXELS * (d3.max(crews, (bars) => d3.sum(bars, (bar) => Number(bar.pieces.length === 0))) ?? 0);
    const room = host.clientWidth - NAME_PIXELS - Math.min(spare, SPARE_PIXELS) - 1;
    this.#zoom ||= Math.max(1, (USUAL_STAY_PIXELS * (d3.mean(crews, (bars) => bars.length) ?? 0)) / room);
    this.#pixelsPerDay = (this.#zoom * room) / (this.lastDay - this.firstDay);
    const hadFocus = host.contains(document.activeElement);
    const { scrollLeft, scrollTop } = host;
    refill("timeline", [bench.shown(), this.#pixelsPerDay], () => {
      const rows = [this.#axis(), ...crews.map((bars, machine) => this.#row(machine, bars))];
      const sheet = element("div", { class: "sheet" }, ...rows);
      sheet.style.setProperty("--name", `${NAME_PIXELS}px`);
      sheet.style.setProperty("--year", `${this.x(this.lastDay) + spare}px`);
      return [sheet];
    });
    host.scrollTo(scrollLeft, scrollTop);
    if (hasChanged("marks", [host.firstChild, bench.block, bench.stay])) {
      this.#markSelection(hadFocus);
    }
    if (hasChanged("scrolled", [bench.selections, bench.state.revision])) {
      host.querySelector(".selected")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }

  /** @param {boolean} takesFocus */
  #markSelection(takesFocus) {
    const { bench, host } = this;
    const chosen = bench.stay && !bench.proposal() ? this.buttonOf(bench.stay) : null;
    const stays = [.../** @type {NodeListOf<HTMLElement>} */ (host.querySelectorAll(".stay"))];
    for (const stay of stays) {
      stay.classList.toggle("kin", Number(stay.dataset.block) === bench.block);
      stay.classList.toggle("selected", stay === chosen);
      stay.tabIndex = stay === (chosen ?? stays[0]) ? 0 : -1;
    }
    if (takesFocus) {
      (chosen ?? stays[0])?.focus({ preventScroll: true });
    }
    this.shade(bench.block);
  }

  /** Shows when a block is closed and due, and which crews may not work on it. @param {number} block -1 for none */
  shade(block) {
    const { periodDays, blocks, crews } = this.bench.case;
    const { closed, deadline } = blocks[block] ?? { closed: [], deadline: -1 };
    for (const old of this.host.querySelectorAll(".shade")) {
      old.remove();
    }
    this.host.querySelectorAll(".lane").forEach((lane, machine) => {
      lane.parentElement?.classList.toggle("barred", crews[machine].barred.includes(block));
      lane.prepend(
        ...closed.map((period) => this.#over(period, "shade closed")),
        ...(deadline < 0 ? [] : [box("shade due", this.x(periodDays[deadline + 1]) - 1, 2)]),
      );
    });
  }

  /** @param {number} period @param {string} look @param {string} [title] */
  #over(period, look, title) {
    const [from, to] = this.bench.case.periodDays.slice(period, period + 2);
    return box(look, this.x(from), this.x(to) - this.x(from), title);
  }

  #axis() {
    const given = this.bench.case;
    // If the names have no room, only every so many periods has one.
    const namePixels = LETTER_PIXELS * (1 + (d3.max(given.forest.periods, (name) => name.length) ?? 0));
    const periods = periodsToCome(this.bench.forest);
    const every = Math.ceil((Math.min(namePixels, NAME_PIXELS) * periods.length) / this.x(this.lastDay));
    const named = periods.filter((_, at) => at === 0 || (at % every === 0 && at + every <= periods.length));
    const names = named.map((period, at) => {
      const name = given.forest.periods[period];
      const [left, right] = [period, named[at + 1] ?? given.forest.periods.length].map((each) =>
        this.x(given.periodDays[each]),
      );
      const made = box(
        "period",
        left,
        right - left,
        given.startDate ? `${name}, from ${nameDay(given, given.periodDays[period])}` : name,
      );
      made.append(name);
      return made;
    });
    const weeks = given.startDate && this.#pixelsPerDay > 7 ? d3.range(this.firstDay, this.lastDay - 6, 7) : [];
    const dates = weeks.map((day) => {
      const made = box("date", this.x(day), 7 * this.#pixelsPerDay);
      made.append(nameDay(given, day));
      return made;
    });
    const corner = element("div", { class: "name" }, given.startDate?.slice(0, 4) ?? "");
    return element(
      "div",
      { class: `axis${weeks.length > 0 ? " dated" : ""}` },
      corner,
      element("div", { class: "scale" }, ...names, ...dates),
    );
  }

  /** @param {number} machine @param {Bar[]} bars */
  #row(machine, bars) {
    const given = this.bench.case;
    const { name, hours } = given.forest.machines[machine];
    const grid = periodsToCome(this.bench.forest).map((period) =>
      hours[period] > 0
        ? this.#over(period, "period")
        : this.#over(period, "period idle", `${name} has no hours in ${given.forest.periods[period]}`),
    );
    const daysOff = given.crews[machine].daysOff
      .map(([from, to]) => [Math.max(from, this.firstDay), Math.min(to, this.lastDay)])
      .filter(([from, to]) => from < to)
      .map(([from, to]) =>
        box(
          "off",
          this.x(from),
          this.x(to) - this.x(from),
          `${name} is off from ${nameDay(given, from)} to ${nameDay(given, to - 1)}`,
        ),
      );
    const lane = element("div", { class: "lane", "data-machine": machine }, ...grid, ...daysOff);
    let spares = 0;
    bars.forEach((bar, place) => {
      const [left, right] =
        bar.pieces.length > 0
          ? spanOf(bar).map((day) => this.x(day))
          : [spares, ++spares].map((rank) => this.x(this.lastDay) + 3 + SPARE_PIXELS * rank * 0.95);
      lane.append(...this.#around(bar, bars[place + 1]), this.#stay({ machine, place }, bar, left, right));
    });
    const label = element(
      "button",
      { type: "button", class: "name", "data-key": `crew-${machine}`, "data-crew": machine, title: name, tabindex: -1 },
      name,
    );
    const row = element("div", { class: "row", role: "group", "aria-label": name }, label, lane);
    row.style.setProperty("--crew", crewColour(machine));
    return row;
  }

  /** The move that leads to a stay, the closure that it waits through or must end before, and its block's deadline. @param {Bar} bar @param {Bar} [next] */
  #around(bar, next) {
    const { periodDays, blocks, forest } = this.bench.case;
    const { closed, deadline } = blocks[bar.block];
    const name = this.bench.nameOf(bar.block);
    const marks = bar.pieces
      .filter(([activity]) => activity !== "work")
      .map(([activity, start, , hours]) =>
        box(
          activity,
          this.x(start) - 4,
          8,
          `${activity === "lowbed" ? "By lowbed" : "Driven"} to ${name}, ${hours} hours`,
        ),
      );
    // Under the next stay, the mark would seem to be about that one's block.
    const leaves = next?.pieces[0]?.[1] ?? Infinity;
    const closures = closed
      .filter((period) => bar.pieces.length > 0 && period > bar.fromPeriod && period <= bar.toPeriod + 1)
      .filter((period) => periodDays[period] < leaves)
      .map((period) => {
        const [left, right] = [periodDays[period], Math.min(periodDays[period + 1], leaves)].map((day) => this.x(day));
        return box("closure", left, right - left, `${name} is closed in ${forest.periods[period]}`);
      });
    const due =
      deadline < 0
        ? []
        : [
            box(
              "deadline",
              this.x(periodDays[deadline + 1]) - 9,
              9,
              `${name} must be finished by the end of ${forest.periods[deadline]}`,
            ),
          ];
    return [...closures, ...marks, ...due];
  }

  /** @param {At} at @param {Bar} bar @param {number} left @param {number} right */
  #stay({ machine, place }, bar, left, right) {
    const { bench } = this;
    const isBroken = bench
      .shown()
      .findings.some((finding) => finding.block === bar.block && (finding.machine < 0 || finding.machine === machine));
    const looks = {
      stay: true,
      locked: bar.isLocked,
      changed: bar.isChanged,
      broken: isBroken,
      spare: bar.pieces.length === 0,
      narrow: right - left < NARROW_PIXELS,
    };
    const text = describeStay(bench.case, machine, bar);
    const made = element(
      "button",
      {
        type: "button",
        class: Object.entries(looks)
          .flatMap(([look, holds]) => (holds ? [look] : []))
          .join(" "),
        "data-key": `stay-${machine}-${place}`,
        "data-machine": machine,
        "data-place": place,
        "data-block": bar.block,
        "aria-label": text,
        "aria-haspopup": "menu",
        title: text,
      },
      ...bar.pieces
        .filter(([activity]) => activity === "work")
        .map(([, start, end]) => box("work", this.x(start) - left, this.x(end) - this.x(start))),
      element("span", {}, bench.nameOf(bar.block)),
      ...(looks.locked || looks.spare || right - left < 18
        ? []
        : [element("div", { class: "handle", title: "Drag to cut more or less" })]),
    );
    made.style.left = `${left}px`;
    made.style.width = `${Math.max(4, right - left - 1)}px`;
    return made;
  }
}

/** The stay that an element is part of, if any. @param {EventTarget | null} target @returns {(At & {block: number}) | null} */
export function stayAt(target) {
  const stay = target instanceof Element ? target.closest(".stay") : null;
  return stay instanceof HTMLElement
    ? { machine: Number(stay.dataset.machine), place: Number(stay.dataset.place), block: Number(stay.dataset.block) }
    : null;
}
