/** The entry point: finds the command that the arguments name, and runs it. */
package dev.lockstep.app.cli;
