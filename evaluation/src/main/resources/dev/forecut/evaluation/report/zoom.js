import { recall, remember } from "./address.js";
import { toolButton } from "./dom.js";
import { sidesOf } from "./ground.js";

/** @import { Svg } from "./chart.js" */
/** @import { Box, Point } from "./ground.js" */

const FIT_MARGIN = 34;
const LEAST_FIT_KM = 1;
const MOST_PIXELS_PER_KM = 2000;
const PAN_PIXELS = 80;

/** @type {Record<string, Point>} */
const PAN_KEYS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** The plain wheel and a single finger are left to scroll the page. A touchpad's pinch comes as the wheel with Ctrl. @param {Event} event */
function isForMap(event) {
  if (event instanceof WheelEvent) {
    return event.ctrlKey || event.metaKey;
  }
  return event instanceof MouseEvent ? event.button === 0 : /** @type {TouchEvent} */ (event).touches.length > 1;
}

/** How many times a turn of the wheel doubles the scale. @param {WheelEvent} event */
export function wheelSteps(event) {
  return -Math.max(-0.5, Math.min(0.5, event.deltaY * (event.deltaMode ? 0.2 : 0.02)));
}

/** Which part of the ground a drawing shows, and the ways to change that. Its transform takes km to pixels. */
export class Viewport {
  /** @param {Svg} svg @param {Point} size @param {Box} whole @param {() => void} onChange */
  constructor(svg, size, whole, onChange) {
    this.svg = svg;
    this.size = size;
    this.whole = whole;
    this.transform = this.fitting(whole);
    const [[left, top], [right, bottom]] = whole;
    const reachKm = (1.5 * Math.max(...size)) / this.transform.k;
    this.zoom = /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom())
      .filter(isForMap)
      .wheelDelta(wheelSteps)
      .clickDistance(4)
      .scaleExtent([this.transform.k / 4, Math.max(MOST_PIXELS_PER_KM, this.transform.k)])
      .translateExtent([
        [left - reachKm, top - reachKm],
        [right + reachKm, bottom + reachKm],
      ]);
    svg.call(this.zoom).call(this.zoom.transform, this.transform);
    this.zoom.on("zoom", (event) => {
      this.transform = event.transform;
      onChange();
    });
    this.zoom.on("end", () => remember({ map: this.describe() }, false));
    svg.attr("tabindex", 0).on("keydown", (event) => this.press(event));
  }

  /** @param {Box} box */
  fitting(box) {
    const [width, height] = this.size;
    const [acrossKm, downKm] = sidesOf(box);
    return d3.zoomIdentity
      .translate(width / 2, height / 2)
      .scale(
        Math.min(
          (width - 2 * FIT_MARGIN) / Math.max(LEAST_FIT_KM, acrossKm),
          (height - 2 * FIT_MARGIN) / Math.max(LEAST_FIT_KM, downKm),
        ),
      )
      .translate(-box[0][0] - acrossKm / 2, -box[0][1] - downKm / 2);
  }

  /** @param {Box} box */
  fit(box) {
    this.svg.call(this.zoom.transform, this.fitting(box));
  }

  /** @param {number} factor */
  scaleBy(factor) {
    this.svg.call(this.zoom.scaleBy, factor);
  }

  /** The view's middle in km and its magnification, which mean the same in a drawing of another size. It is empty for the whole area. */
  describe() {
    const [now, whole] = [this.transform, this.fitting(this.whole)].map((transform) =>
      [...transform.invert([this.size[0] / 2, this.size[1] / 2]), transform.k / this.fitting(this.whole).k]
        .map((value) => Number(value.toFixed(4)))
        .join(),
    );
    return now === whole ? "" : now;
  }

  /** Shows the view that the address describes. */
  follow() {
    if (recall("map") === this.describe()) {
      return;
    }
    const [x, y, magnification] = recall("map").split(",").map(Number);
    if ([x, y, magnification].every(Number.isFinite)) {
      const [least, most] = this.zoom.scaleExtent();
      const pixelsPerKm = Math.max(least, Math.min(most, magnification * this.fitting(this.whole).k));
      const middle = d3.zoomIdentity.translate(this.size[0] / 2, this.size[1] / 2);
      this.svg.call(this.zoom.transform, middle.scale(pixelsPerKm).translate(-x, -y));
    } else {
      this.fit(this.whole);
    }
  }

  /** 1 for the whole area. */
  magnification() {
    return this.transform.k / this.fitting(this.whole).k;
  }

  /** Whether some of a box on the ground is in view. @param {Box} box */
  overlaps(box) {
    const [[left, top], [right, bottom]] = box.map((corner) => this.transform.apply(corner));
    return right >= 0 && bottom >= 0 && left <= this.size[0] && top <= this.size[1];
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const pan = PAN_KEYS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (pan) {
      const km = PAN_PIXELS / this.transform.k;
      this.svg.call(this.zoom.translateBy, pan[0] * km, pan[1] * km);
    } else if (["+", "=", "-"].includes(event.key)) {
      this.scaleBy(event.key === "-" ? 0.5 : 2);
    } else if (event.key === "0") {
      this.fit(this.whole);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {() => Box} boxOfWork */
  buttons(boxOfWork) {
    /** @type {[string, string, string, () => void][]} */
    const actions = [
      ["zoom-in", "+", "Zoom in", () => this.scaleBy(2)],
      ["zoom-out", "−", "Zoom out", () => this.scaleBy(0.5)],
      ["zoom-work", "Fit the work", "Fit the work that is shown", () => this.fit(boxOfWork())],
      ["zoom-whole", "Whole area", "Whole area", () => this.fit(this.whole)],
    ];
    return actions.map((action) => toolButton(...action));
  }
}
