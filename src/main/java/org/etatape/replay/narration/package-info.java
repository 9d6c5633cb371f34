/** What happens in a replay, in words that the console, stage and worksheet share. */
@NullMarked
package org.etatape.replay.narration;

import org.jspecify.annotations.NullMarked;
