import { shortenAll } from "./labels.js";
import { countBlocks } from "./work.js";

/** @import { Forest, Spot, Step, Way, Ways } from "./types.js" */

/** @typedef {[number, number]} Point Across and down: km on the ground, or pixels in the drawing. */
/** @typedef {[Point, Point]} Box The top left and the bottom right. */
/** @typedef {Spot & {label: string, at: Point}} Place A mill or a base. */

/** Of a map that is not to scale. Its blocks are on a circle of radius 1, and the mills and bases that crews live or start at on this one. */
const INNER_RADIUS = 0.4;

/** How far a move that follows no road bows to its right, as a share of its length. */
const BOW = 0.07;

/** A mill or a base that would widen the whole view by more than this is left beyond the edge. */
const MOST_WIDENING = 1.35;

/** @param {number[]} steps metres east and north, each from the last point @returns {Point[]} */
function unpackLine(steps) {
  let [east, north] = [0, 0];
  return d3.range(0, steps.length, 2).map((at) => {
    east += steps[at];
    north += steps[at + 1];
    return [east / 1000, -north / 1000];
  });
}

/** @param {Point} one @param {Point} other */
export function apart(one, other) {
  return Math.hypot(other[0] - one[0], other[1] - one[1]);
}

/** @param {Point[][]} lines @param {string} [end] "Z" for rings */
export function pathOf(lines, end = "") {
  return lines.map((line) => `M${line.join("L")}${end}`).join("");
}

/** @param {Point[]} points at least one @returns {Box} */
export function boxAround(points) {
  const [left = 0, right = 0] = d3.extent(points, (point) => point[0]);
  const [top = 0, bottom = 0] = d3.extent(points, (point) => point[1]);
  return [
    [left, top],
    [right, bottom],
  ];
}

/** @param {Box} box @returns {Point} */
export function sidesOf([[left, top], [right, bottom]]) {
  return [right - left, bottom - top];
}

/** @param {number} share of a turn, clockwise from the top @param {number} radius @returns {Point} */
function onCircle(share, radius) {
  return [radius * Math.sin(2 * Math.PI * share), -radius * Math.cos(2 * Math.PI * share)];
}

/** @param {Spot | null} one @param {Spot | null} other */
export function isSameSpot(one, other) {
  return one !== null && one.kind === other?.kind && one.index === other.index;
}

/** The mills and bases that can be drawn. @param {Forest} forest @param {boolean} isPlaced whether the blocks are @returns {Place[]} */
function findPlaces({ map, blocks, mills, bases, machines }, isPlaced) {
  /** @type {(Spot & {position: number[]})[]} */
  const all = [
    ...mills.map(({ name }, index) => ({
      kind: /** @type {const} */ ("MILL"),
      index,
      name,
      position: map.mills[index],
    })),
    ...bases.map(({ name }, index) => ({
      kind: /** @type {const} */ ("BASE"),
      index,
      name,
      position: map.bases[index],
    })),
  ];
  const labels = shortenAll(
    all.map(({ name }) => name),
    22,
  );
  const ofCrews = machines.flatMap(({ home, start }) => [home, blocks[start].parkingAt]);
  return all
    .map((place, rank) => ({ ...place, label: labels[rank] }))
    .filter((place) => (isPlaced ? place.position.length > 0 : ofCrews.some((spot) => isSameSpot(spot, place))))
    .map(({ position: [east, north], ...place }, rank, shown) => ({
      ...place,
      at: isPlaced ? [east, -north] : onCircle((rank + 0.5) / shown.length, INNER_RADIUS),
    }));
}

/** Where things are, whatever the plan. If some block has no coordinates, the blocks go on a circle and there are no roads. */
export class Ground {
  /** @type {Map<Way, {km: number, line: Point[], box: Box}>} */
  #courses = new Map();

  /** @type {Map<number, Map<number, Way>>} */
  #ways = new Map();

  /** @type {Point[][]} */
  #stretches = [];

  /** @param {Forest} forest */
  constructor(forest) {
    const { map, blocks } = forest;
    const listed = map.blocks.slice(0, countBlocks(forest));
    this.blockLabels = shortenAll(
      blocks.map(({ name }) => name),
      18,
    );
    this.isPlaced = listed.every((block) => block.at.length > 0);
    const unpack = (/** @type {number[][]} */ lines) => (this.isPlaced ? lines.map(unpackLine) : []);
    this.blocks = listed.map((block, index) => {
      const rings = unpack(block.rings);
      const at = this.isPlaced
        ? /** @type {Point} */ ([block.at[0], -block.at[1]])
        : onCircle(index / listed.length, 1);
      const box = boxAround([at, ...rings.flat()]);
      return { at, box, outline: pathOf(rings, "Z"), acrossKm: Math.sqrt(d3.max(rings, areaOf) ?? 0) };
    });
    this.places = findPlaces(forest, this.isPlaced);
    /** By block, with the parkings. One at a place that has no position has none either. */
    this.points = blocks.map(({ parkingAt }, index) => (parkingAt ? this.pointOf(parkingAt) : this.blocks[index].at));
    this.roads = pathOf(unpack(map.roads.lines));
    this.bridges = pathOf(unpack(map.bridges));
    this.useWays(map.travelled);
  }

  /** @param {Ways} travelled */
  useWays({ stretches, ways }) {
    this.#courses.clear();
    this.#stretches = this.isPlaced ? stretches.map(unpackLine) : [];
    this.#ways = d3.index(
      ways,
      (way) => way.from,
      (way) => way.to,
    );
  }

  /** @param {Spot} spot @returns {Point | undefined} */
  pointOf(spot) {
    return (spot.kind === "BLOCK" ? this.blocks[spot.index] : this.places.find((place) => isSameSpot(place, spot)))?.at;
  }

  /** The blocks, the roads that moves take, and the mills and bases that are near enough not to shrink them much. */
  wholeBox() {
    const corners = [...this.blocks.map((block) => block.box), ...this.#stretches].flat();
    const spanKm = (/** @type {Point[]} */ points) => Math.max(...sidesOf(boxAround(points)));
    const blocks = boxAround(corners);
    const places = this.places.map((place) => place.at);
    return boxAround([...blocks, ...places.filter((at) => spanKm([...blocks, at]) <= MOST_WIDENING * spanKm(blocks))]);
  }

  /** A first move from a place that has no position is only the point where it ends. One whose way is not known yet follows no road, and its km are NaN. @param {Step} move */
  courseOf(move) {
    const way = this.#ways.get(move.from)?.get(move.block) ?? {
      from: move.from,
      to: move.block,
      km: NaN,
      stretches: [],
    };
    let course = this.#courses.get(way);
    if (!course) {
      const line = this.#lineOf(way);
      course = { km: way.km, line, box: boxAround(line) };
      this.#courses.set(way, course);
    }
    return course;
  }

  /** Along the roads, or else a bow, so that the way back does not hide it. @param {Way} way @returns {Point[]} */
  #lineOf({ from, to, stretches }) {
    if (this.isPlaced && stretches.length > 0) {
      return stretches.flatMap((index) => (index < 0 ? d3.reverse(this.#stretches[~index]) : this.#stretches[index]));
    }
    const [toX, toY] = this.blocks[to].at;
    const [x, y] = this.points[from] ?? [toX, toY];
    const [across, down] = [toX - x, toY - y];
    return d3.ticks(0, 1, 20).map((share) => {
      const bow = 4 * BOW * share * (1 - share);
      return [x + share * across - bow * down, y + share * down + bow * across];
    });
  }
}

/** @param {Point[]} ring */
function areaOf(ring) {
  return Math.abs(d3.polygonArea(ring));
}
