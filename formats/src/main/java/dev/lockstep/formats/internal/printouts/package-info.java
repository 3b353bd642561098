/** What other programs print round an array: headings, row numbers, brackets and rules. */
package dev.lockstep.formats.internal.printouts;
