/** Work that runs beside the calling thread. */
package dev.lockstep.core.internal.threads;
