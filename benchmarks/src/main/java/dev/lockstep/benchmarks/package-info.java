/** Measurements and their baselines. No API: classes are public only where JMH needs that. */
package dev.lockstep.benchmarks;
