/** Quick plans and bounds for any grid, put together from its lines and slices. */
package dev.lockstep.grid.internal.sweep;
