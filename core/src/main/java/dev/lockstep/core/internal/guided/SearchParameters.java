package dev.lockstep.core.internal.guided;

/**
 * The parameters of a guided local search. Each search takes its values from a tuning over random
 * locks, in which results changed little near them.
 *
 * @param temperature in rotations
 * @param rise what a row's penalty gains each time the row is found waiting
 * @param fall what its penalty for the opposite turn loses then
 * @param decay how fast a row's two penalties together return to their base
 * @param skewDecay how fast their difference fades
 * @param firstShare the share of the lock that is to be left over at the start
 * @param cleared the progress at which nothing is to be left over
 * @param controllerGain how strongly the charge answers at once when the residual is off its
 *     setpoint
 */
public record SearchParameters(
    float temperature,
    float rise,
    float fall,
    float decay,
    float skewDecay,
    double firstShare,
    double cleared,
    double controllerGain) {}
