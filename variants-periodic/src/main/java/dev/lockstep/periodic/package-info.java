/**
 * Locks whose edges are joined: dials on a ring ({@link dev.lockstep.periodic.Arcs}) and on a
 * torus. Rings need no native code unless a rule applies.
 */
package dev.lockstep.periodic;
