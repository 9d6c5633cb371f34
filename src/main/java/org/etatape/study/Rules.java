package org.etatape.study;

import java.util.Comparator;
import java.util.List;
import org.etatape.machine.Ability;
import org.etatape.run.Method;
import org.etatape.run.Settings;

/**
 * The terms of a contest.
 *
 * @param methods in running order: the first that can lead chooses the pivots
 */
public record Rules(Settings settings, List<Method> methods, boolean independent) {
  public Rules {
    methods = methods.stream().distinct().toList();
    if (methods.isEmpty()) {
      throw new IllegalArgumentException("a contest needs a method");
    }
  }

  /** Every method, following the forward one. */
  public static Rules of(Settings settings) {
    return new Rules(settings, List.of(Method.values()), false);
  }

  public Rules with(Settings other) {
    return new Rules(other, methods, independent);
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
