/**
 * The vocabulary of Lockstep: locks, combinations, plans, rotation families and solvers. Start at
 * {@link dev.lockstep.core.Problem}; dials and positions count from 0 here, and from 1 in messages.
 */
package dev.lockstep.core;
