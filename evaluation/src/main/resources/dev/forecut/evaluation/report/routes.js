// The moves on the map. They are drawn again for each view, so that lanes and arrows keep their size.

import { draw, write } from "./chart.js";
import { apart, pathOf } from "./ground.js";
import { roomAround } from "./names.js";
import { crewColour, describeMove } from "./work.js";

/** @import { Layer } from "./chart.js" */
/** @import { Point } from "./ground.js" */
/** @import { Scene } from "./marks.js" */
/** @import { Room } from "./names.js" */

export const ROUTE_LOOKS = {
  lowbed: { "stroke-dasharray": "none" },
  drive: { "stroke-dasharray": "0.1 4.5", "stroke-linecap": "round" },
};

const LANES = 4;
const LEAST_STEP_PIXELS = 4;
const ARROW_STEP_PIXELS = 6;
const MOST_ARROWS = 100;

/** Each crew keeps to a lane on the right, so that those that share a road all show. @param {Point[]} pixels @param {number} aside in pixels */
function inLane(pixels, aside) {
  const kept = [pixels[0]];
  for (const [index, pixel] of pixels.entries()) {
    if (index === pixels.length - 1 || apart(kept[kept.length - 1], pixel) >= LEAST_STEP_PIXELS) {
      kept.push(pixel);
    }
  }
  return kept.map(([x, y], index) => {
    const [before, after] = [kept[index - 1] ?? [x, y], kept[index + 1] ?? [x, y]];
    const share = aside / (apart(before, after) || 1);
    return /** @type {Point} */ ([x - share * (after[1] - before[1]), y + share * (after[0] - before[0])]);
  });
}

/** Points along a line, each with the heading there. @param {Point[]} line */
function stationsOf(line) {
  return d3.pairs(line).flatMap(([from, to]) => {
    const count = Math.min(200, Math.ceil(apart(from, to) / ARROW_STEP_PIXELS));
    const degrees = (180 / Math.PI) * Math.atan2(to[1] - from[1], to[0] - from[0]);
    return d3.range(count).map((step) => {
      const share = (step + 0.5) / count;
      const at = /** @type {Point} */ ([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
      return { at, degrees };
    });
  });
}

/**
 * A numbered arrow goes as near to where its move ends as there is room, since moves share the roads before that. A plain one goes
 * in the middle.
 *
 * @param {Layer} layer @param {Room} room @param {{line: Point[], colour: string, tip: string}} route @param {number | null} number
 */
function drawArrow(layer, room, { line, colour, tip }, number) {
  const stations = stationsOf(line);
  const best = number === null ? stations.length / 2 : stations.length;
  const radius = number === null ? 7 : 10;
  const station = d3
    .sort(stations.keys(), (index) => Math.abs(index - best))
    .map((index) => stations[index])
    .find(({ at }) => room.isFree(roomAround({ at, radius })));
  if (station) {
    const [x, y] = station.at;
    const d = number === null ? "M-4,-4L5,0L-4,4Z" : "M5,-6L15,0L5,6Z";
    room.take(roomAround({ at: station.at, radius }));
    draw(layer, "path", { d, fill: colour, transform: `translate(${x},${y}) rotate(${station.degrees})` }, tip);
    if (number !== null) {
      draw(layer, "circle", { cx: x, cy: y, r: 8, fill: "#fff", stroke: colour, "stroke-width": 1.5 }, tip);
      write(layer, x, y, String(number), { class: "number", fill: colour });
    }
  }
}

/** With every crew and period shown, the lines are faint, so that the blocks stand out. @param {Layer} lines @param {Layer} arrows @param {Scene} scene @param {Room} room */
export function drawRoutes(lines, arrows, { forest, ground, work, view }, room) {
  const isOneCrew = work.moves.every((move) => move.machine === work.moves[0].machine);
  const width = work.isNumbered ? 2 : Math.min(1.8, 1.1 * view.magnification() ** 0.2);
  const shown = work.moves.filter((move) => view.overlaps(ground.courseOf(move).box));
  const hasArrows = shown.length <= MOST_ARROWS && (work.isNumbered || !ground.roads);
  lines.attr("opacity", work.isNumbered || shown.length === 0 ? 1 : 0.6);
  for (const move of shown) {
    const course = ground.courseOf(move);
    const pixels = course.line.map((point) => view.transform.apply(point));
    const route = {
      line: inLane(pixels, isOneCrew ? 0 : ((move.machine % LANES) + 0.5) * width),
      colour: crewColour(move.machine),
      tip: describeMove(forest, move, course.km),
    };
    const isDriven = move.move === "drive";
    const look = { ...ROUTE_LOOKS[isDriven ? "drive" : "lowbed"], "stroke-width": width + (isDriven ? 1 : 0) };
    draw(lines, "path", { d: pathOf([route.line]), stroke: route.colour, ...look }, route.tip);
    if (hasArrows) {
      drawArrow(arrows, room, route, work.isNumbered ? move.number : null);
    }
  }
}
