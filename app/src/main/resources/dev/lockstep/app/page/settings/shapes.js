// The shape that a text seems to have. Only the server reads it for certain, and only if it is valid.

import { sizeOf } from "../base/geometry.js";

export const MOST_DIALS = 900;

/**
 * The shape of a combination, whatever its symbols are.
 * @param {string} text
 * @returns {number[]}
 */
export function guess(text) {
  if (/^\[\s*\[/.test(text)) {
    try {
      return lengths(JSON.parse(text));
    } catch {
      // Then its rows are counted as they are in any other text.
    }
  }
  const rows = text.split(/[/\n]|\]\s*,?\s*\[/).filter((row) => row.trim());
  const cells = (rows[0] ?? "").split(/[\s,;|[\]]+/).filter(Boolean);
  const columns = cells.length === 1 && !text.startsWith("[") ? [...cells[0]].length : cells.length;
  return [...(rows.length > 1 ? [rows.length] : []), Math.max(1, columns)];
}

/** @type {(nested: unknown) => number[]} */
const lengths = (nested) => (Array.isArray(nested) ? [nested.length, ...lengths(nested[0])] : []);

/**
 * What the field Shape says; null if it is no shape that the page can show.
 * @param {string} text
 */
export function parse(text) {
  const shape = text.split(/[x×*]/i).map(Number);
  const whole = shape.every((length) => Number.isInteger(length) && length > 0);
  return whole && sizeOf(shape) <= MOST_DIALS ? shape : null;
}

/** @type {(one: number[], other: number[] | null | undefined) => boolean} */
export const same = (one, other) => one.join() === other?.join();

/**
 * Whether dials that were written in one row fill a grid exactly.
 * @param {number[]} written
 * @param {number[] | null} grid
 */
export const fills = (written, grid) =>
  written.length === 1 && grid !== null && grid.length > 1 && sizeOf(grid) === written[0];

/**
 * A shape that holds every dial of another. A grid is as square as the dials fill exactly; if they
 * fill none, as five do, it has a few more.
 * @param {number[]} shape
 * @param {number} axes 1, or 2 for any grid
 */
export function arranged(shape, axes) {
  const count = sizeOf(shape);
  if (axes === 1) return [count];
  if (shape.length > 1) return shape;
  const most = Math.max(2, Math.floor(Math.sqrt(count)));
  let rows = most;
  while (count % rows) rows--;
  if (rows === 1) rows = most;
  return [rows, Math.max(2, Math.ceil(count / rows))];
}
