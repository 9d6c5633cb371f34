package org.etatape.study.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The evidence on one claim.
 *
 * @param measured the trials, and the context that is shown beside them
 * @param silent the problems that gave no figures for it
 */
public record Finding(Claim claim, List<Trial> measured, List<Curve> curves, List<String> silent) {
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

  /** Those that test the claim as the paper states it. */
  public List<Trial> trials() {
    return measured.stream().filter(trial -> !trial.context()).toList();
  }

  public List<Trial> context() {
    return measured.stream().filter(Trial::context).toList();
  }

  public int passed() {
    return (int) trials().stream().filter(Trial::holds).count();
  }

  /** The problems that gave figures. */
  public List<String> files() {
    return trials().stream()
        .flatMap(t -> t.readings().stream())
        .map(Trial.Reading::file)
        .distinct()
        .toList();
  }

  /** The problems on which more than half of their trials agree with the paper. */
  public List<String> supporting() {
    Map<String, Integer> lead = new LinkedHashMap<>();
    for (Trial trial : trials()) {
      trial.readings().forEach(r -> lead.merge(r.file(), trial.agrees(r) ? 1 : -1, Integer::sum));
    }
    return files().stream().filter(file -> lead.getOrDefault(file, 0) > 0).toList();
  }

  public Conclusion conclusion() {
    if (trials().isEmpty()) {
      return Conclusion.NOT_TESTED;
    } else if (trials().stream().allMatch(Trial::holds)) {
      return Conclusion.HOLDS;
    }
    return trials().stream().anyMatch(Trial::holds)
        ? Conclusion.HOLDS_ONLY_WHEN
        : Conclusion.NOT_SUPPORTED;
  }
}
