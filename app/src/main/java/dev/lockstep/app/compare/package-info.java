/** The command compare: every solver side by side, as text, JSON, CSV or a chart. */
package dev.lockstep.app.compare;
