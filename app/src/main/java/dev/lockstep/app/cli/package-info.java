/** The command line: one class for each command, and the terminal that they share. */
package dev.lockstep.app.cli;
