/** Lists the cheapest plans of a lock, once one of them is proved. */
package dev.lockstep.core.internal.plans;
