package org.etatape.machine;

/**
 * Something that happened in a run. Events are immutable, and one stream of them feeds the
 * counters, the replay and the reports. The machine's own are {@link Mount}, {@link Step}, {@link
 * Motion}, {@link Computation} and {@link CoreChange}; the program on it adds more.
 */
public interface Event {}
