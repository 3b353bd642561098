/** The geometry of boxes, which intervals, arcs, rectangles and the torus share. */
package dev.lockstep.core.internal.boxes;
