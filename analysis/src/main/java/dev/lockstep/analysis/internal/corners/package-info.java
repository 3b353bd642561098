/**
 * The costs of all combinations of a lock whose boxes turn both ways, by a breadth-first search of
 * their corners up to symmetry.
 */
package dev.lockstep.analysis.internal.corners;
