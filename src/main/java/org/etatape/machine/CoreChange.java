package org.etatape.machine;

/** The named area of core now has so many words (0 if given back), in a core of this capacity. */
public record CoreChange(String area, long words, long capacity) implements Event {}
