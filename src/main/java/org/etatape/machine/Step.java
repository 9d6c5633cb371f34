package org.etatape.machine;

/** The program moves on to a numbered step, to which all work is booked until the next. */
public record Step(String number) implements Event {}
