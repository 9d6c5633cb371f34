package org.etatape.simplex;

import org.etatape.inverse.WorkVector;

/**
 * A nonbasic variable that can improve the objective for ever.
 *
 * @param direction +1 if it rises, −1 if it falls
 * @param column its column, still in core
 */
record Ray(int variable, int direction, WorkVector column) {}
