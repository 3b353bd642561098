/** Loads OR-Tools' native libraries, and keeps calls into them within the time limit. */
package dev.lockstep.core.internal.natives;
