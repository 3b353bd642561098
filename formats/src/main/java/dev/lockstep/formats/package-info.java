/**
 * Reads combinations and requests, and writes answers as a table, JSON or SVG. Start at {@link
 * dev.lockstep.formats.Requests} and {@link dev.lockstep.formats.Answer}.
 */
package dev.lockstep.formats;
