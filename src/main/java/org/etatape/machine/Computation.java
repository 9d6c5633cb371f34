package org.etatape.machine;

/** Floating-point operations that held the processor from start to end, in nanoseconds. */
public record Computation(String step, Purpose purpose, long operations, long start, long end)
    implements Event {}
