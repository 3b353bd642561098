/** What a command talks to: the streams, progress, tables, Ctrl-C and the exit codes. */
package dev.lockstep.app.terminal;
