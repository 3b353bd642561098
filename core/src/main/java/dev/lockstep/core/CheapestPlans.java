package dev.lockstep.core;

import java.util.List;

/**
 * The plans that {@link Budget#withPlans} asks for. Two plans are the same if each set has the same
 * net turns in both, modulo the turns that bring it round.
 *
 * @param plans different plans of one cost, each replayed. The first is {@link Solution#plan}, and
 *     the only one if that is not proved optimal.
 * @param complete whether it is proved that there is no other cheapest plan. If not, {@link
 *     Solution#note} says why.
 */
public record CheapestPlans(List<Plan> plans, boolean complete) {}
