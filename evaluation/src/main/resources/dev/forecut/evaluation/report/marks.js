// What keeps its size on the map, and so is drawn again for each view: dots, places, names and the scale.

import { draw, GREY, INK, write } from "./chart.js";
import { formatNumber } from "./format.js";
import { apart } from "./ground.js";
import { drawHauls } from "./hauls.js";
import { Room, roomAround, writeName } from "./names.js";
import { drawPlaces, START_RADIUS } from "./places.js";
import { drawRoutes } from "./routes.js";
import { blockAddress } from "./tips.js";
import { crewColour, describeBlock, whereOn } from "./work.js";

/** @import { Attributes, Layer } from "./chart.js" */
/** @import { Ground } from "./ground.js" */
/** @import { Named, Patch } from "./names.js" */
/** @import { Forest } from "./types.js" */
/** @import { Work } from "./work.js" */
/** @import { Viewport } from "./zoom.js" */

/** @typedef {{forest: Forest, ground: Ground, work: Work, view: Viewport}} Scene */

export const MAP_LOOKS = {
  other: { fill: "#fff", stroke: GREY },
  harvested: { fill: "#d9c7a5", stroke: GREY },
};

const LEAST_OUTLINE_PIXELS = 9;
const MOST_NAMES = 120;

/** With more blocks in view, only those with room around them are named. */
const MOST_CROWDED_NAMES = 40;

/** The same for a block's outline and its dot. @param {Forest} forest @param {Work} work @param {number} block */
export function blockLook(forest, work, block) {
  const cut = work.cuts.get(block);
  const idle = forest.progress?.blocks[block].harvestedM3 ? MAP_LOOKS.harvested : MAP_LOOKS.other;
  return { ...(cut ? { fill: cut.colour, stroke: INK } : idle), "data-link": blockAddress(forest.blocks[block].name) };
}

/** A block too small to see gets a dot. Gives those in view, the largest cuts first. @param {Layer} layer @param {Scene} scene @returns {(Named & {block: number, isInWork: boolean})[]} */
function drawDots(layer, { forest, ground, work, view }) {
  const largest = Math.max(3.5, Math.min(9, Math.min(...view.size) / 7 / Math.sqrt(work.cuts.size + 1)));
  const growth = Math.min(2, view.magnification() ** 0.25);
  const radiusOf = d3.scaleSqrt(
    [0, d3.max(work.cuts.values(), (cut) => cut.m3) || 1],
    [2.5, Math.min(10, largest * growth)],
  );
  const left = new Set(work.moves.map((move) => move.from));
  const [others, cuts] = [layer.append("g").attr("class", "dots"), layer.append("g").attr("class", "dots")];
  return d3
    .sort(ground.blocks.keys(), (block) => -(work.cuts.get(block)?.m3 ?? -1))
    .flatMap((block) => {
      const at = view.transform.apply(ground.blocks[block].at);
      if (!view.overlaps([ground.blocks[block].at, ground.blocks[block].at])) {
        return [];
      }
      const cut = work.cuts.get(block);
      const across = ground.blocks[block].acrossKm * view.transform.k;
      const radius = cut ? radiusOf(cut.m3) : 2.5;
      if (across < LEAST_OUTLINE_PIXELS) {
        const look = { cx: at[0], cy: at[1], r: radius, ...blockLook(forest, work, block) };
        draw(cut ? cuts : others, "circle", look, describeBlock(forest, work, block));
      }
      const isStart = work.starts.some((crew) => forest.machines[crew].start === block);
      return {
        block,
        at,
        radius: Math.max(
          isStart ? START_RADIUS : 0,
          across < LEAST_OUTLINE_PIXELS ? radius : Math.min(18, 0.6 * across),
        ),
        across: isStart ? 0 : across,
        name: ground.blockLabels[block],
        detail: cut?.detail ?? "",
        isInWork: cut !== undefined || left.has(block),
        look: /** @type {Attributes} */ (cut ? { "font-weight": 700 } : { fill: GREY }),
      };
    });
}

/** A ring for each crew, around the place where it starts. @param {Layer} layer @param {Scene} scene */
function drawStarts(layer, { forest, ground, work, view }) {
  for (const [block, crews] of d3.group(work.starts, (crew) => forest.machines[crew].start)) {
    const at = ground.points[block];
    if (!at) {
      continue;
    }
    const [cx, cy] = view.transform.apply(at);
    crews.forEach((crew, rank) => {
      const look = { cx, cy, r: START_RADIUS + 3 * rank, fill: "none", stroke: crewColour(crew), "stroke-width": 2 };
      draw(layer, "circle", look, `${forest.machines[crew].name} starts ${whereOn(forest, block)}`);
    });
  }
}

/** Gives the room that it takes. @param {Layer} layer @param {Viewport} view @returns {Patch} */
function drawScale(layer, { size: [width, height], transform: { k } }) {
  const km = d3.tickStep(0, Math.min(110, width / 5) / k, 1);
  const text = km < 1 ? `${formatNumber(1000 * km)} m` : `${formatNumber(km)} km`;
  const [top, right] = [height - 34, 52 + km * k];
  draw(layer, "rect", { x: 1, y: top, width: right - 1, height: 33, fill: "#fff", opacity: 0.85 });
  draw(layer, "path", { class: "bar", d: `M42,${height - 14}v6h${km * k}v-6`, fill: "none", stroke: INK });
  write(layer, 42 + (km * k) / 2, height - 21, text, { id: "scale", "text-anchor": "middle" });
  draw(layer, "path", { d: `M14,${top + 6}l5,20l-5,-5l-5,5Z`, fill: INK });
  write(layer, 21, top + 13, "N");
  return [0, top, right, height];
}

/** @param {Layer} routes under the blocks' outlines @param {Layer} layer over them @param {Scene} scene */
export function drawMarks(routes, layer, scene) {
  const { ground, view } = scene;
  routes.selectChildren().remove();
  layer.selectChildren().remove();
  const blocks = drawDots(layer, scene);
  const arrows = layer.append("g");
  drawStarts(layer, scene);
  const { places, houses } = drawPlaces(layer, scene, blocks);
  const inWork = blocks.filter((block) => block.isInWork);
  const isRoomy = blocks.length <= MOST_CROWDED_NAMES;
  // A place's name may hide blocks, if it has no other room.
  const [room, roomOverBlocks] = [new Room(view.size), new Room(view.size)];
  const take = (/** @type {Patch | undefined} */ patch) => {
    if (patch) {
      room.take(patch);
      roomOverBlocks.take(patch);
    }
  };
  take(ground.isPlaced ? drawScale(layer.append("g").attr("class", "scale"), view) : undefined);
  [...places, ...houses].map(roomAround).forEach(take);
  for (const block of isRoomy ? blocks : inWork) {
    room.take(roomAround(block));
  }
  for (const place of places) {
    take(writeName(layer, room, place) ?? writeName(layer, roomOverBlocks, place));
  }
  const isClear = (/** @type {Named} */ block) =>
    inWork.length <= MOST_CROWDED_NAMES || inWork.every((other) => other === block || apart(block.at, other.at) > 12);
  for (const block of isRoomy ? blocks : inWork.slice(0, MOST_NAMES).filter(isClear)) {
    take(writeName(layer, room, block));
  }
  drawRoutes(routes, arrows, scene, room);
  if (scene.work.hauls.length > 0) {
    drawHauls(routes.append("g").attr("class", "hauls"), scene);
  }
}
