/** What precedes a cross-check: warming the solvers up, and checking a plug-in's list of sets. */
package dev.lockstep.analysis.internal.compare;
