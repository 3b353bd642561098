/** Streams of requests and their answers, as JSON or CSV. */
package dev.lockstep.formats.internal.batch;
