/** The solver for boxes on a torus. */
package dev.lockstep.periodic.internal.torus;
