/** The solvers that the families of boxes share: rows, rings, grids and tori. */
package dev.lockstep.core.internal.boxsolvers;
