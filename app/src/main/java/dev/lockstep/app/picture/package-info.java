/**
 * Plans drawn as SVG: blocks on a row, arcs round a ring, panels for a grid. Start at {@link
 * dev.lockstep.app.picture.PlanPicture}.
 */
package dev.lockstep.app.picture;
