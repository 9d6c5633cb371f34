/** What the simplex program reports as it runs. */
@NullMarked
package org.etatape.simplex.event;

import org.jspecify.annotations.NullMarked;
