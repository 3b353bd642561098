/**
 * A row of dials, as on a bicycle lock: any run of adjacent dials may turn. Start at {@link
 * dev.lockstep.line.ClassicLock}; nothing here needs OR-Tools.
 */
package dev.lockstep.line;
