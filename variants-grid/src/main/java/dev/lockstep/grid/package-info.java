/**
 * Dials on a grid of any dimension: rectangles and boxes, anchored boxes, convex sets, and sets of
 * the user's own. Start at {@link dev.lockstep.grid.Rectangles}.
 */
package dev.lockstep.grid;
