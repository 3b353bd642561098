/** Files and standard input as text in any encoding, and files that are written whole. */
package dev.lockstep.formats.internal.files;
