/** Words and single values as people type them, and how a message quotes them. */
package dev.lockstep.formats.internal.text;
