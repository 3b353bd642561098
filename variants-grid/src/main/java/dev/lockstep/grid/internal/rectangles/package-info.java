/** The solver for rectangles on two axes without rules. */
package dev.lockstep.grid.internal.rectangles;
