/**
 * What rows share with rings: jumps, blocks and the width limit. Not API: anything here may change
 * in any release.
 */
package dev.lockstep.line.internal;
