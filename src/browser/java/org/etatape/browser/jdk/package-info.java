/**
 * Library methods that TeaVM lacks, or gives other results for than Java does. Each is marked with
 * {@link org.etatape.browser.jdk.Replaces}, and the build puts it in the place of TeaVM's.
 */
@NullMarked
package org.etatape.browser.jdk;

import org.jspecify.annotations.NullMarked;
