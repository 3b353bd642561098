/** The JSON of sets, moves and answers, and its errors in the user's terms. */
package dev.lockstep.formats.internal.json;
