/**
 * The integer program of a lock as text for other solvers: its variables and constraints, the names
 * of its moves, and the LP and MPS formats.
 */
package dev.lockstep.analysis.internal.export;
