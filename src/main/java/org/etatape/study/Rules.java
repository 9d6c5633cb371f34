package org.etatape.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.etatape.machine.Ability;
import org.etatape.run.Method;
import org.etatape.run.Settings;
import org.etatape.study.tuning.Tuner;

/**
 * The terms of a contest.
 *
 * @param methods in running order: the first that can lead chooses the pivots
 * @param tuner what finds each method's best options, if they are not to run as given. Tuned
 *     methods always choose their own pivots
 */
public record Rules(
    Settings settings, List<Method> methods, boolean independent, Optional<Tuner> tuner) {
  public Rules {
    independent = independent || tuner.isPresent();
    methods = methods.stream().distinct().toList();
    if (methods.isEmpty()) {
      throw new IllegalArgumentException("a contest needs a method");
    }
  }

  public Rules(Settings settings, List<Method> methods, boolean independent) {
    this(settings, methods, independent, Optional.empty());
  }

  /** Every method, following the forward one. */
  public static Rules of(Settings settings) {
    return new Rules(settings, List.of(Method.values()), false);
  }

  public Rules with(Settings other) {
    return new Rules(other, methods, independent, tuner);
  }

  public Rules tunedBy(Optional<Tuner> other) {
    return new Rules(settings, methods, independent, other);
  }

  /** The method that ratios refer to: forward if it runs, and otherwise the first. */
  public Method baseline() {
    return methods.contains(Method.FORWARD) ? Method.FORWARD : methods.get(0);
  }

  /** The methods as reports list them: by the drive that they need, plainest first. */
  public List<Method> byDrive() {
    return methods.stream().sorted(Comparator.comparing(this::ability)).toList();
  }

  public Ability ability(Method method) {
    return method.ability(settings.machine());
  }

  /** Whether the machine's drives have to be given an ability for this method. */
  public boolean addsAbility(Method method) {
    return !settings.machine().drive().has(ability(method));
  }

  /** Whether a method has the baseline's drives and, unless each chooses its own, its pivots. */
  public boolean isLevel(Method method) {
    return method == baseline()
        || (!addsAbility(method)
            && !addsAbility(baseline())
            && (independent || sharesPivots(method)));
  }

  /** Whether this method is meant to take the same pivots as the baseline. */
  public boolean sharesPivots(Method method) {
    return method == baseline()
        || (!independent && method != Method.CLASSIC && baseline() != Method.CLASSIC);
  }
}
