/**
 * The commands that make input for other runs and other programs: {@code generate} makes locks, and
 * {@code export} the integer program of one.
 */
package dev.lockstep.app.make;
