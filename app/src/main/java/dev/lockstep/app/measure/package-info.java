/** The commands on real values: variation and discrepancy. */
package dev.lockstep.app.measure;
