/** The linear program that finds the best prices, for any family and rule. */
package dev.lockstep.core.internal.prices;
