/** Plans of rectangles, found by packing them into a corner matrix. */
package dev.lockstep.grid.internal.packing;
