/** Plans drawn as SVG: blocks on a row, arcs round a ring, panels for a grid. */
package dev.lockstep.app.picture;
