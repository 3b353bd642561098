/** Convex sets: their geometry, and plans made of them. */
package dev.lockstep.grid.internal.convex;
