package org.etatape.simplex;

/**
 * A basic variable that no nonbasic one can bring within its bounds. Its row proves the problem
 * infeasible.
 *
 * @param direction +1 if it needs to rise, −1 if it needs to fall
 * @param shortfall by how much it would still miss, in scaled units
 */
record Impasse(int variable, int direction, double shortfall) {}
