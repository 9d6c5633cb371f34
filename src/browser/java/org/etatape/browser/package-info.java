/** What only the lab's build needs. None of it is in the jar. */
@NullMarked
package org.etatape.browser;

import org.jspecify.annotations.NullMarked;
