/**
 * The general solvers, and the parts that Lockstep's own modules share. Not API: anything here may
 * change in any release.
 */
package dev.lockstep.core.internal;
