/** The ways in which dials and real numbers are written, and the scanners that read them. */
package dev.lockstep.formats.internal.notation;
