/** Rows without a width limit, solved through the jumps from dial to dial. */
package dev.lockstep.line.internal.jumps;
