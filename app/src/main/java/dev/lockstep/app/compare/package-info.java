/** The command compare: every solver side by side, as text or JSON. */
package dev.lockstep.app.compare;
