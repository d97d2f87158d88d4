/** @import { Criterion } from "./types.js" */

/** @param {number} value @param {number} [decimals] */
export function formatNumber(value, decimals = 0) {
  return d3.format(`,.${decimals}f`)(value);
}

/** @param {number} value */
export function formatSigned(value) {
  return (Math.round(value) > 0 ? "+" : "") + formatNumber(value);
}

/** For axes: 1.25M or 40k. @param {d3.NumberValue} value */
export function formatShort(value) {
  return Math.abs(+value) < 1000 ? d3.format("~g")(value) : d3.format(".5~s")(value).replace("G", "B");
}

/** @param {Criterion} criterion @param {number} value */
export function formatCriterion(criterion, value) {
  return formatNumber(criterion.isShare ? 100 * value : value, criterion.decimals);
}

/** @param {string} text @param {number} characters */
export function shorten(text, characters) {
  return text.length <= characters ? text : `${text.slice(0, Math.max(1, characters - 1))}…`;
}
