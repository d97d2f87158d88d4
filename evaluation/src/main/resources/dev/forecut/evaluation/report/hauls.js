// The hauls on the map: a straight line from block to mill, as wide as its volume. They are drawn again for each view.

import { draw } from "./chart.js";
import { formatNumber } from "./format.js";
import { boxAround, pathOf } from "./ground.js";
import { blockAddress } from "./tips.js";
import { crewColour } from "./work.js";

/** @import { Attributes, Layer } from "./chart.js" */
/** @import { Ground, Point } from "./ground.js" */
/** @import { Scene } from "./marks.js" */
/** @import { Haul } from "./work.js" */

/** More lines would hide one another, so neighbouring blocks then share one. */
const MOST_HAUL_LINES = 70;
const FIRST_CELL_PIXELS = 12;
const WIDEST_HAUL_PIXELS = 10;

/** The map shows either moves or hauls, so the mills can have the crews' colours. @param {number} mill */
export function millColour(mill) {
  return crewColour(mill);
}

/** @param {Ground} ground @param {number} mill */
export function millPoint(ground, mill) {
  return ground.pointOf({ kind: "MILL", index: mill, name: "" });
}

/** Groups the hauls to each mill by ever larger squares of ground, until there are few enough. @param {Haul[]} hauls @param {Scene} scene */
function bundleHauls(hauls, { ground, view }) {
  let bundles = hauls.map((haul) => [haul]);
  const firstKm = 2 ** Math.round(Math.log2(FIRST_CELL_PIXELS / view.transform.k));
  const lastKm = Math.max(...view.size) / view.transform.k;
  for (let km = firstKm; bundles.length > MOST_HAUL_LINES && km < lastKm; km *= Math.SQRT2) {
    const cell = (/** @type {Haul} */ { block }) => ground.blocks[block].at.map((side) => Math.floor(side / km));
    bundles = [...d3.group(hauls, (haul) => `${haul.mill},${cell(haul)}`).values()];
  }
  return bundles;
}

/** Those from the blocks in view. The widest are drawn first, so that they hide no others. @param {Layer} layer @param {Scene} scene */
export function drawHauls(layer, scene) {
  const { forest, ground, work, view } = scene;
  const inView = work.hauls.filter(
    ({ block, mill }) => millPoint(ground, mill) && view.overlaps(boxAround([ground.blocks[block].at])),
  );
  const lines = bundleHauls(inView, scene).map((hauls) => ({ hauls, m3: d3.sum(hauls, (haul) => haul.m3) }));
  const widthOf = d3.scaleLinear([0, d3.max(lines, (line) => line.m3) ?? 1], [0.8, WIDEST_HAUL_PIXELS]);
  for (const { hauls, m3 } of d3.sort(lines, (line) => -line.m3)) {
    const { block, mill } = hauls[0];
    const middle = (/** @type {number} */ side) =>
      d3.sum(hauls, (haul) => haul.m3 * ground.blocks[haul.block].at[side]) / m3;
    const ends = /** @type {Point[]} */ ([[middle(0), middle(1)], millPoint(ground, mill)]);
    const from = hauls.length > 1 ? `${hauls.length} blocks` : forest.blocks[block].name;
    /** @type {Attributes} */
    const link = hauls.length > 1 ? {} : { "data-link": blockAddress(from) };
    const d = pathOf([ends.map((end) => view.transform.apply(end))]);
    const look = { d, stroke: millColour(mill), "stroke-width": widthOf(m3), ...link };
    draw(layer, "path", look, `${from} to ${forest.mills[mill].name}: ${formatNumber(m3)} m³`);
  }
}
