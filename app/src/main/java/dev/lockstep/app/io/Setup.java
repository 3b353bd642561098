package dev.lockstep.app.io;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Lock;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solver;

/** What a {@link Request} says about a kind of lock, apart from any combination. */
public record Setup(
    Lock lock, RotationFamily family, Rules rules, Solver solver, Budget budget, Symbols symbols) {}
