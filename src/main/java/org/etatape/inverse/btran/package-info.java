/** The ways of reading the η file newest block first. */
@NullMarked
package org.etatape.inverse.btran;

import org.jspecify.annotations.NullMarked;
