/** Convex sets: their geometry, and the annealing that makes plans of them. */
package dev.lockstep.grid.internal.convex;
