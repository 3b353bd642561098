/** Reads someone's answer and judges it, without a solver. */
package dev.lockstep.formats.internal.verify;
