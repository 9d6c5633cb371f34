package org.etatape.study.tuning;

import org.etatape.run.Settings;

/**
 * What a search found.
 *
 * @param settings the quickest that were tried, with the core limit in words; or those given, if no
 *     trial reached a verdict
 * @param trials how many solves were started
 */
public record Tuned(Settings settings, int trials) {}
