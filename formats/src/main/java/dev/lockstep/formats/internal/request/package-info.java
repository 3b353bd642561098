/** Collects a request from flags, JSON keys or CSV cells, and checks it as a whole. */
package dev.lockstep.formats.internal.request;
