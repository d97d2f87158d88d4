import {
  addDrawing,
  addLegend,
  addRowChart,
  CHARACTER_WIDTH,
  clearHost,
  draw,
  drawBottomAxis,
  drawSymbol,
  drawValueAxis,
  GREEN,
  GREY,
  INK,
  LEAF,
  ORANGE,
  PALE,
  symbolKey,
  write,
} from "./chart.js";
import { addNumbers } from "./dom.js";
import { capitalise, formatNumber } from "./format.js";

/** @import { Candidate, Study } from "./types.js" */
/** @import { Shape, Svg } from "./chart.js" */

/**
 * Writes labels beside their points, in order of importance, and leaves out any that has no free place.
 *
 * @param {Svg} svg
 * @param {{x: number, y: number, text: string}[]} labels
 * @param {{x: number, y: number}[]} points to keep clear of
 * @param {number[]} span from left to right
 */
export function writeLabels(svg, labels, points, [left, right]) {
  const taken = points.map(({ x, y }) => ({ left: x - 5, right: x + 5, y }));
  for (const { x, y, text } of labels) {
    const length = text.length * CHARACTER_WIDTH;
    const places = [
      [13, 0],
      [-13 - length, 0],
      [-length / 2, -20],
      [-length / 2, 20],
      [0, -20],
      [-length, 20],
      [0, 20],
      [-length, -20],
    ].map(([across, down]) => ({ left: x + across, right: x + across + length, y: y + down }));
    const free = places.find(
      (place) =>
        place.left > left &&
        place.right < right &&
        place.y > 6 &&
        taken.every((box) => box.right < place.left || box.left > place.right || Math.abs(box.y - place.y) > 12),
    );
    if (free) {
      taken.push(free);
      if (free.y !== y) {
        const x2 = Math.max(free.left + 8, Math.min(free.right - 8, x));
        draw(svg, "line", {
          x1: x,
          y1: y + 4 * Math.sign(free.y - y),
          x2,
          y2: free.y - 6 * Math.sign(free.y - y),
          stroke: GREY,
        });
      }
      write(svg, (free.left + free.right) / 2, free.y, text, { class: "halo", "text-anchor": "middle" });
    }
  }
}

/** @param {number[]} values */
function paddedExtent(values) {
  const [low = 0, high = 0] = d3.extent(values);
  const margin = 0.1 * (high - low) || 0.01 * Math.abs(high) || 1;
  return [low - margin, high + margin];
}

/** @param {Study} study */
export function drawFront(study) {
  const host = clearHost("front");
  const mean = (/** @type {Candidate} */ plan) => plan.values.net_profit_mean;
  const tail = (/** @type {Candidate} */ plan) => plan.values.profit_cvar10;
  const eligible = study.plans.filter((plan) => plan.isEligible);
  const field = eligible.length > 0 ? eligible : study.plans;
  const front = d3.sort(
    field.filter(
      (plan) =>
        !field.some(
          (rival) =>
            mean(rival) >= mean(plan) &&
            tail(rival) >= tail(plan) &&
            mean(rival) + tail(rival) > mean(plan) + tail(plan),
        ),
    ),
    tail,
  );
  const { svg, width } = addDrawing(
    host,
    "Mean net profit against the profit in the worst tenth of futures. The table above has the numbers.",
    380,
  );
  const x = d3.scaleLinear(paddedExtent(study.plans.map(tail)), [54, width - 20]);
  const y = d3.scaleLinear(paddedExtent(study.plans.map(mean)), [340, 24]);
  drawValueAxis(svg, y, 54, width - 20, `Mean net profit, ${study.currency}`);
  drawBottomAxis(svg, x, 24, 340, `Profit in the worst tenth, ${study.currency}`);
  const points = d3
    .sort(
      study.plans,
      (plan) => !front.includes(plan),
      (plan) => plan.name.startsWith("scenario"),
    )
    .map((plan) => ({ plan, x: x(tail(plan)), y: y(mean(plan)), text: plan.name }));
  draw(svg, "polyline", {
    points: front.map((plan) => `${x(tail(plan))},${y(mean(plan))}`).join(" "),
    fill: "none",
    stroke: GREEN,
    "stroke-width": 1.5,
  });
  const looks = {
    front: { fill: GREEN },
    behind: { fill: "#fff", stroke: GREY, "stroke-width": 1.5 },
    refused: { fill: "#fff", stroke: ORANGE, "stroke-width": 2 },
    unfit: { stroke: ORANGE, "stroke-width": 2 },
  };
  for (const { plan, x: across, y: down } of d3.reverse(points)) {
    const tip = `${plan.name}: ${formatNumber(mean(plan))} on average, ${formatNumber(tail(plan))} in the worst tenth`;
    if (plan.verdict !== "feasible") {
      drawSymbol(svg, across, down, d3.symbolTimes, 80, looks.unfit, tip);
    } else if (!plan.isEligible) {
      drawSymbol(svg, across, down, d3.symbolTriangle, 70, looks.refused, tip);
    } else {
      drawSymbol(
        svg,
        across,
        down,
        d3.symbolCircle,
        front.includes(plan) ? 110 : 60,
        front.includes(plan) ? looks.front : looks.behind,
        tip,
      );
    }
  }
  writeLabels(svg, points, points, [54, width]);
  const refusals = new Set(
    study.plans.filter((plan) => plan.verdict === "feasible" && !plan.isEligible).map((plan) => plan.refusal),
  );
  /** @type {[string, Shape][]} */
  const refused =
    refusals.size > 0 ? [[capitalise([...refusals].join(", or ")), symbolKey(d3.symbolTriangle, looks.refused)]] : [];
  addLegend(host, [
    ["On the Pareto front", symbolKey(d3.symbolCircle, looks.front)],
    ["Beaten on both", symbolKey(d3.symbolCircle, looks.behind)],
    ["Not feasible", symbolKey(d3.symbolTimes, looks.unfit)],
    ...refused,
  ]);
}

/** @param {Study} study */
export function drawSpread(study) {
  const host = clearHost("spread");
  const plans = d3.sort(study.plans, (plan) => -plan.values.net_profit_mean);
  const rowHeight = Math.max(22, Math.min(70, 340 / plans.length));
  const { svg, width, left, middle, end } = addRowChart(
    host,
    "The distribution of each plan's net profit",
    plans.map((plan) => plan.name),
    { rowHeight, bottom: 40 },
  );
  const x = d3.scaleLinear([study.bins[0], study.bins[study.bins.length - 1]], [left, width - 20]);
  drawBottomAxis(svg, x, 4, end, `Net profit, ${study.currency}`);
  const most = d3.max(plans, (plan) => d3.max(plan.histogram)) ?? 1;
  plans.forEach((plan, row) => {
    const base = middle(row) + rowHeight / 2 - 5;
    plan.histogram.forEach((count, bin) => {
      const height = ((rowHeight - 7) * count) / most;
      draw(svg, "rect", {
        x: x(study.bins[bin]),
        width: x(study.bins[bin + 1]) - x(study.bins[bin]),
        y: base - height,
        height,
        fill: plan.name === study.recommended ? LEAF : PALE,
        "shape-rendering": "crispEdges",
      });
    });
    const [low, median, high] = plan.percentiles.map((profit) => x(profit));
    draw(svg, "line", { x1: low, x2: high, y1: base, y2: base, stroke: INK, "stroke-width": 1.5 });
    drawSymbol(svg, median, base, d3.symbolCircle, 36, { fill: INK });
  });
  addNumbers(
    host,
    ["Plan", "5th percentile", "Median", "95th percentile"],
    plans.map((plan) => [plan.name, ...plan.percentiles.map((profit) => formatNumber(profit))]),
  );
}
