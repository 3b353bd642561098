/** The solver for rectangles on two axes without house rules. */
package dev.lockstep.grid.internal.rectangles;
