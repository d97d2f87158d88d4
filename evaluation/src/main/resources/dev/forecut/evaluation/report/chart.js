import { byId, element } from "./dom.js";
import { formatShort } from "./format.js";
import { shortenAll } from "./labels.js";

/** @typedef {d3.Selection<SVGSVGElement, unknown, null, undefined>} Svg */
/** @typedef {d3.Selection<SVGGElement, unknown, null, undefined>} Layer */
/** @typedef {Record<string, string | number>} Attributes */
/** @typedef {{periods: string[], now: number}} Horizon */
/** @typedef {[tag: string, attributes: Attributes]} Shape */

export const INK = "#1c2420";
export const GREY = "#6f7a74";
export const PALE = "#e4e9e5";
export const GREEN = "#17603f";
export const LEAF = "#a9cfb8";
export const BLUE = "#0b64a0";
export const ORANGE = "#b95300";
export const CHARACTER_WIDTH = 6.6;
export const PERIOD_CHARACTERS = 12;

/** Empties a chart's place in the page. @param {string} id */
export function clearHost(id) {
  const host = byId(id);
  host.replaceChildren();
  return host;
}

/**
 * Adds a drawing as wide as its place. One that needs more room scrolls sideways.
 *
 * @param {HTMLElement} host
 * @param {string} label
 * @param {number} height
 * @param {number} [leastWidth]
 */
export function addDrawing(host, label, height, leastWidth = 0) {
  const width = Math.max(host.clientWidth, leastWidth, 240);
  const scrolls = leastWidth > host.clientWidth;
  const frame = element("div", scrolls ? { class: "scroll", tabindex: 0, role: "region", "aria-label": label } : {});
  host.append(frame);
  const svg = d3
    .select(frame)
    .append("svg")
    .attr("viewBox", `0 0 ${width} ${height}`)
    .attr("role", "img")
    .attr("aria-label", label);
  svg.style("--least-width", scrolls ? `${width}px` : "0");
  return { svg, width };
}

/** @param {Svg | Layer} svg @param {string} tag @param {Attributes} attributes @param {string} [tip] shown on pointing at it */
export function draw(svg, tag, attributes, tip) {
  const shape = /** @type {Layer} */ (svg).append(tag);
  for (const [name, value] of Object.entries(attributes)) {
    shape.attr(name, value);
  }
  if (tip) {
    shape.append("title").text(tip);
  }
  return shape;
}

/** @param {Svg | Layer} svg @param {number} x @param {number} y @param {string} text @param {Attributes} [attributes] */
export function write(svg, x, y, text, attributes = {}) {
  return draw(svg, "text", { x, y, dy: "0.35em", fill: INK, ...attributes }).text(text);
}

/** @param {Svg | Layer} svg @param {number} x @param {number} y @param {d3.SymbolType} type @param {number} size @param {Attributes} look @param {string} [tip] */
export function drawSymbol(svg, x, y, type, size, look, tip) {
  return draw(svg, "path", { d: d3.symbol(type, size)() ?? "", transform: `translate(${x},${y})`, ...look }, tip);
}

/** @param {d3.SymbolType} type @param {Attributes} look @returns {Shape} */
export function symbolKey(type, look) {
  return ["path", { d: d3.symbol(type, 70)() ?? "", transform: "translate(13,8)", ...look }];
}

/** @param {Attributes} look @returns {Shape} */
export function barKey(look) {
  return ["rect", { x: 3, y: 2, width: 20, height: 12, ...look }];
}

/** @param {Attributes} look @returns {Shape} */
export function lineKey(look) {
  return ["line", { x1: 1, x2: 25, y1: 8, y2: 8, "stroke-width": 2, ...look }];
}

/** @param {[isShown: unknown, text: string, key: Shape][]} entries @returns {[string, Shape][]} */
export function shownKeys(entries) {
  return entries.filter(([isShown]) => isShown).map(([, text, key]) => [text, key]);
}

/** @param {HTMLElement} host @param {[string, Shape][]} entries @param {string} [title] */
export function addLegend(host, entries, title) {
  const legend = element("div", { class: "legend" }, ...(title ? [element("b", {}, title)] : []));
  for (const [text, [tag, attributes]] of entries) {
    const entry = element("span", {});
    draw(d3.select(entry).append("svg").attr("aria-hidden", "true"), tag, attributes);
    entry.append(text);
    legend.append(entry);
  }
  host.append(legend);
}

/** The indexes of the periods from now on. Charts of a plan leave out the others. @param {Horizon} horizon */
export function periodsToCome({ periods, now }) {
  return d3.range(now, periods.length);
}

/** Labels as many of the scale's periods as there is room for. @param {Svg} svg @param {d3.ScaleBand<number>} x @param {string[]} periods @param {number} y */
export function drawPeriods(svg, x, periods, y) {
  const labels = shortenAll(periods, PERIOD_CHARACTERS);
  const longest = d3.max(labels, (label) => label.length) ?? 1;
  const every = Math.ceil((longest * CHARACTER_WIDTH + 6) / x.step());
  x.domain().forEach((period, place) => {
    if (place % every === 0) {
      write(svg, (x(period) ?? 0) + x.bandwidth() / 2, y, labels[period], {
        "text-anchor": "middle",
        fill: GREY,
        class: "axis",
      });
    }
  });
}

/** @param {Svg} svg @param {d3.ScaleLinear<number, number>} y @param {number} left @param {number} right @param {string} title */
export function drawValueAxis(svg, y, left, right, title) {
  for (const tick of y.ticks(5)) {
    draw(svg, "line", { x1: left, x2: right, y1: y(tick), y2: y(tick), stroke: PALE });
    write(svg, left - 6, y(tick), formatShort(tick), { "text-anchor": "end", fill: GREY, class: "axis" });
  }
  write(svg, 0, 8, title, { fill: GREY });
}

/** @param {Svg} svg @param {d3.ScaleLinear<number, number>} x @param {number} top @param {number} bottom @param {string} title */
export function drawBottomAxis(svg, x, top, bottom, title) {
  const [left, right] = x.range();
  for (const tick of x.ticks(Math.max(2, (right - left) / 85))) {
    draw(svg, "line", { x1: x(tick), x2: x(tick), y1: top, y2: bottom, stroke: PALE });
    write(svg, x(tick), bottom + 11, formatShort(tick), { "text-anchor": "middle", fill: GREY, class: "axis" });
  }
  write(svg, right, bottom + 29, title, { "text-anchor": "end", fill: GREY });
}

/** A drawing with the periods to come across, and values from 0 upward. @param {HTMLElement} host @param {string} label @param {Horizon} horizon @param {number} most @param {string} unit */
export function addPeriodChart(host, label, horizon, most, unit) {
  const { svg, width } = addDrawing(host, label, 220);
  const x = d3.scaleBand(periodsToCome(horizon), [44, width - 8]).padding(0.18);
  const y = d3.scaleLinear([0, Math.max(1, most)], [196, 24]).nice();
  drawValueAxis(svg, y, 44, width - 8, unit);
  drawPeriods(svg, x, horizon.periods, 209);
  return { svg, x, y };
}

/**
 * A drawing with a labelled row for each name.
 *
 * @param {HTMLElement} host
 * @param {string} label
 * @param {string[]} names
 * @param {{rowHeight: number, top?: number, bottom?: number, leastWidth?: number}} room
 */
export function addRowChart(host, label, names, { rowHeight, top = 4, bottom = 4, leastWidth = 0 }) {
  const end = top + names.length * rowHeight;
  const { svg, width } = addDrawing(host, label, end + bottom, leastWidth);
  const labels = shortenAll(names, Math.floor((0.36 * width) / CHARACTER_WIDTH));
  const characters = d3.max(labels, (text) => text.length) ?? 1;
  const middle = (/** @type {number} */ row) => top + (row + 0.5) * rowHeight;
  names.forEach((name, row) => {
    write(svg, 0, middle(row), labels[row]).append("title").text(name);
  });
  return { svg, width, left: characters * CHARACTER_WIDTH + 14, middle, end };
}
