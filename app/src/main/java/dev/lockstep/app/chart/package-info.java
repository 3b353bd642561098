/**
 * Charts as SVG that can be printed in grey: the histogram of costs, the mean over a range of
 * locks, and the times of solvers.
 */
package dev.lockstep.app.chart;
