/** The solver for arcs on a ring. */
package dev.lockstep.periodic.internal.ring;
