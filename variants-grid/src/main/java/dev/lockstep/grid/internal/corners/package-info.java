/** The corners of a grid, where a rectangle shows as four numbers, and the bounds they give. */
package dev.lockstep.grid.internal.corners;
