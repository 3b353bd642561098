/** The SVG writer, and the colours and lettering of every picture and chart. */
package dev.lockstep.formats.internal.svg;
