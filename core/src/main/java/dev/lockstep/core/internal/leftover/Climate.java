package dev.lockstep.core.internal.leftover;

/**
 * The settings of an annealing against a leftover. Each annealer takes its values from a search
 * over random locks, in which results changed little near them.
 *
 * @param heat the temperature, in rotations
 * @param rise what a row's penalty gains each time the row is found waiting
 * @param fall what its penalty for the opposite turn loses then
 * @param decay how fast a row's two penalties together return to their base
 * @param skewDecay how fast their difference fades
 * @param firstShare the share of the lock that is to be left over at the start
 * @param cleared the progress at which nothing is to be left over
 * @param firmness how strongly the charge answers at once when the leftover is off course
 */
public record Climate(
    float heat,
    float rise,
    float fall,
    float decay,
    float skewDecay,
    double firstShare,
    double cleared,
    double firmness) {}
