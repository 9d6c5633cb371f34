package org.etatape.inverse;

/** One variable takes another's place in the basis. */
public record Exchange(int entering, int leaving) {}
