/** Numbers, sentences and tables as people read them. It knows nothing of the simulator. */
@NullMarked
package org.etatape.text;

import org.jspecify.annotations.NullMarked;
