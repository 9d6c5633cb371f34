package org.etatape.study.claims;

import java.util.List;
import java.util.Locale;

/**
 * The evidence on one claim.
 *
 * @param silent the problems that gave no figures for it
 */
public record Finding(Claim claim, List<Trial> trials, List<Curve> curves, List<String> silent) {
  /** Decided by the trials alone. */
  public enum Conclusion {
    HOLDS,
    HOLDS_ONLY_WHEN,
    NOT_SUPPORTED,
    NOT_TESTED;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Conclusion conclusion() {
    if (trials.isEmpty()) {
      return Conclusion.NOT_TESTED;
    } else if (trials.stream().allMatch(Trial::holds)) {
      return Conclusion.HOLDS;
    }
    return trials.stream().anyMatch(Trial::holds)
        ? Conclusion.HOLDS_ONLY_WHEN
        : Conclusion.NOT_SUPPORTED;
  }
}
