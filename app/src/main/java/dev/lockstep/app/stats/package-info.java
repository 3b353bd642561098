/** The command stats: how hard a kind of lock is, as text, JSON or a chart. */
package dev.lockstep.app.stats;
