/** Parts of the explanations that solvers give. */
package dev.lockstep.core.internal.explain;
