/** An answer as text for a person: the headline, the moves and the explanation. */
package dev.lockstep.formats.internal.table;
