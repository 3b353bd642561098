/** The commands that open locks and check plans: solve, batch and verify. */
package dev.lockstep.app.solve;
