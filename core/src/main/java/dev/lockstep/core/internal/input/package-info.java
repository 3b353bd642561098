/** Preconditions on what users give. They need nothing but the exception they throw. */
package dev.lockstep.core.internal.input;
