/** Sets saved recordings side by side, and checks them against today's solver. */
@NullMarked
package org.etatape.study.homework;

import org.jspecify.annotations.NullMarked;
