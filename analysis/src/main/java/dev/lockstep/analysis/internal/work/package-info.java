/**
 * How many solves share the machine: threads that take numbered tasks in order, and a time limit
 * that is spread over samples.
 */
package dev.lockstep.analysis.internal.work;
