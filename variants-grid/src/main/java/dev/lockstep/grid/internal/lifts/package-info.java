/** Proofs for small grids and tori, which try every lift that a shorter plan could have. */
package dev.lockstep.grid.internal.lifts;
