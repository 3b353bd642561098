/**
 * Holds the program to what each release read and wrote, through the command line and HTTP alone.
 * The recordings are in {@code src/test/resources/released}.
 */
package dev.lockstep.app.released;
