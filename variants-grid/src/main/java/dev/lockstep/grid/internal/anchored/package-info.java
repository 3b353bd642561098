/** The solver for anchored boxes. */
package dev.lockstep.grid.internal.anchored;
