// Finds room on the map for names.

import { CHARACTER_WIDTH, write } from "./chart.js";

/** @import { Attributes, Layer } from "./chart.js" */
/** @import { Point } from "./ground.js" */

/** @typedef {[left: number, top: number, right: number, bottom: number]} Patch In pixels. */
/** @typedef {{at: Point, radius: number}} Disc */
/** @typedef {Disc & {name: string, detail: string, look: Attributes, across?: number}} Named With the pixels across its outline, if it has one. */

/** A smaller outline has its name beside it. */
const LEAST_NAMED_OUTLINE_PIXELS = 34;

/** @param {Disc} disc @returns {Patch} */
export function roomAround({ at: [x, y], radius }) {
  return [x - radius, y - radius, x + radius, y + radius];
}

/** What is still free of a drawing. */
export class Room {
  /** @type {Patch[]} */
  #taken = [];

  /** @param {Point} size */
  constructor(size) {
    this.size = size;
  }

  /** @param {Patch} patch */
  take(patch) {
    this.#taken.push(patch);
  }

  /** @param {Patch} patch */
  isFree([left, top, right, bottom]) {
    return (
      Math.min(left, top, this.size[0] - right, this.size[1] - bottom) >= 0 &&
      this.#taken.every((other) => other[2] <= left || other[0] >= right || other[3] <= top || other[1] >= bottom)
    );
  }
}

/** Where a text of this size may stand beside a place, the best first. @param {Disc} disc @param {number} width @param {number} height @returns {Patch[]} */
function patchesBeside({ at: [x, y], radius }, width, height) {
  const gap = radius + 3;
  const [above, below] = [y - gap - height, y + gap];
  return [
    [x + gap, y - height / 2],
    [x - gap - width, y - height / 2],
    ...[x - width / 2, x - radius, x + radius - width].flatMap((left) => [
      [left, above],
      [left, below],
    ]),
  ].map(([left, top]) => [left, top, left + width, top + height]);
}

/**
 * Writes a name within its outline, or else on the first side of its place that is free, with its detail if that fits too.
 *
 * @param {Layer} layer @param {Room} room @param {Named} place
 * @returns {Patch | undefined} the room that it needs, unless there was none
 */
export function writeName(layer, room, place) {
  const { name, look, at } = place;
  for (const detail of new Set([place.detail, ""])) {
    const width = CHARACTER_WIDTH * Math.max(1.15 * name.length, 0.9 * detail.length);
    const height = detail ? 25 : 13;
    const within = /** @type {Patch} */ ([
      at[0] - width / 2,
      at[1] - height / 2,
      at[0] + width / 2,
      at[1] + height / 2,
    ]);
    const fitsWithin = (place.across ?? 0) >= Math.max(LEAST_NAMED_OUTLINE_PIXELS, 0.6 * width);
    const free = fitsWithin ? within : patchesBeside(place, width, height).find((patch) => room.isFree(patch));
    if (free) {
      const [left, top, right, bottom] = free;
      const lean = ((left + right) / 2 - at[0]) / width;
      const [anchor, x] = Math.abs(lean) < 0.01 ? ["middle", at[0]] : lean > 0 ? ["start", left] : ["end", right];
      write(layer, x, top + 6, name, { class: "halo name", "text-anchor": anchor, ...look });
      if (detail) {
        write(layer, x, top + 19, detail, { class: "halo detail", "text-anchor": anchor });
      }
      return [left - 3, top - 1, right + 3, bottom + 1];
    }
  }
  return undefined;
}
