/**
 * The corner method for rectangles, which convex sets and the torus build on. Not API: anything
 * here may change in any release.
 */
package dev.lockstep.grid.internal;
