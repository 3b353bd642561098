/** Branch and bound on the lift, which proves small locks of any family that can be listed. */
package dev.lockstep.core.internal.branch;
