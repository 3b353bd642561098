/**
 * Draws a plan on a row, a ring or a grid. Start at {@link
 * dev.lockstep.formats.internal.picture.PlanPicture}.
 */
package dev.lockstep.formats.internal.picture;
