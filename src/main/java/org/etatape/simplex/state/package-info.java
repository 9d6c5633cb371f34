/** What the simplex program is given, and what it keeps in core. */
@NullMarked
package org.etatape.simplex.state;

import org.jspecify.annotations.NullMarked;
