/** A moment of a replay as plain text. Nothing here moves a replay or knows of a terminal. */
@NullMarked
package org.etatape.console.view;

import org.jspecify.annotations.NullMarked;
