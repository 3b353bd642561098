/** Charts of statistics as SVG: the histogram of costs, and the mean over a range of shapes. */
package dev.lockstep.app.chart;
