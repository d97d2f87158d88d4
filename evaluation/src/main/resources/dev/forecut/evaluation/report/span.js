import { recall, remember } from "./address.js";
import { periodsToCome } from "./chart.js";
import { element, toolButton } from "./dom.js";
import { MOST_TAP_PIXELS } from "./tips.js";
import { wheelSteps } from "./zoom.js";

/** @import { Horizon } from "./chart.js" */

/** A shorter horizon can be read whole. */
const LEAST_ZOOMED_PERIODS = 4;

/** Which periods a chart shows, and the ways to change that. The address keeps them as the first one's number and their count. */
export class PeriodSpan {
  /** While the reader drags or turns the wheel, these two need not be whole. */
  #first = 0;
  #count = 0;

  /** @param {Horizon} horizon @param {string} key its name in the address @param {() => void} onChange */
  constructor(horizon, key, onChange) {
    this.all = periodsToCome(horizon);
    this.key = key;
    this.onChange = onChange;
    const [number, count] = recall(key).split(",").map(Number);
    const isStated = Number.isFinite(number) && Number.isFinite(count);
    this.#set(isStated ? number - 1 - horizon.now : 0, isStated ? count : this.all.length);
  }

  shown() {
    const first = Math.round(this.#first);
    return this.all.slice(first, first + Math.round(this.#count));
  }

  /** @param {number} first @param {number} count */
  #set(first, count) {
    this.#count = Math.max(1, Math.min(this.all.length, count));
    this.#first = Math.max(0, Math.min(this.all.length - Math.round(this.#count), first));
  }

  /** @param {number} first @param {number} count */
  #change(first, count) {
    const before = this.shown().join();
    this.#set(first, count);
    const shown = this.shown();
    if (shown.join() !== before) {
      remember({ [this.key]: shown.length < this.all.length ? `${shown[0] + 1},${shown.length}` : "" }, false);
      this.onChange();
    }
  }

  /** @param {number} factor @param {number} [share] the place across the chart that stays where it is */
  #zoom(factor, share = 0) {
    const count = Math.max(1, Math.min(this.all.length, this.#count / factor));
    this.#change(this.#first + share * (this.#count - count), count);
  }

  /** By half of what is shown. @param {number} direction */
  #pan(direction) {
    this.#change(this.#first + direction * Math.ceil(this.shown().length / 2), this.#count);
  }

  /** Adds the buttons, and a frame for the chart that takes the keys, the wheel and dragging. @param {HTMLElement} host @param {string} label */
  addFrame(host, label) {
    const frame = element("div", {});
    host.append(frame);
    if (this.all.length < LEAST_ZOOMED_PERIODS) {
      return frame;
    }
    /** @type {[id: string, text: string, label: string, keys: string[], act: () => void][]} */
    const actions = [
      ["in", "+", "Zoom in", ["+", "="], () => this.#zoom(2)],
      ["out", "−", "Zoom out", ["-"], () => this.#zoom(0.5)],
      ["earlier", "←", "Earlier periods", ["ArrowLeft"], () => this.#pan(-1)],
      ["later", "→", "Later periods", ["ArrowRight"], () => this.#pan(1)],
      ["whole", "All periods", "All periods", ["0"], () => this.#change(0, this.all.length)],
    ];
    const buttons = actions.map(([id, text, name, , act]) => toolButton(`${this.key}-${id}`, text, name, act));
    const help = element(
      "span",
      { class: "note" },
      "Zoom in to read the names, and drag sideways. Keys: ←, →, +, − and 0.",
    );
    frame.before(element("div", { class: "tools screen" }, ...buttons, help));
    d3.select(frame).attr("class", "span").attr("tabindex", 0).attr("role", "group").attr("aria-label", label);
    frame.addEventListener("keydown", (event) => {
      const action = actions.find(([, , , keys]) => keys.includes(event.key));
      if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        action[4]();
      }
    });
    this.#followPointer(frame);
    return frame;
  }

  /** The plain wheel and a finger that moves up or down are left to scroll the page. @param {HTMLElement} frame */
  #followPointer(frame) {
    frame.addEventListener("wheel", (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        this.#zoom(2 ** wheelSteps(event), d3.pointer(event, frame)[0] / frame.clientWidth);
      }
    });
    /** @type {{x: number, first: number} | null} */
    let start = null;
    frame.addEventListener("pointerdown", (event) => {
      start = { x: event.clientX, first: this.#first };
    });
    frame.addEventListener("pointermove", (event) => {
      start = event.buttons === 1 ? start : null;
      const pixels = event.clientX - (start?.x ?? 0);
      if (start && event.isPrimary && Math.abs(pixels) > MOST_TAP_PIXELS) {
        // The shape under the finger is about to be drawn again, so the frame takes the finger over.
        frame.setPointerCapture(event.pointerId);
        this.#change(start.first - (pixels * this.#count) / frame.clientWidth, this.#count);
      }
    });
  }
}
