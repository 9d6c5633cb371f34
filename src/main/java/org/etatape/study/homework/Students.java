package org.etatape.study.homework;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says whose a file is from its route: the folders that lead to it from the class's folder, and
 * then its own name.
 */
public final class Students {
  /**
   * How course sites name a file or folder. The groups are the student, and the student's name for
   * it.
   */
  private static final List<Pattern> SITES =
      List.of(
          // Moodle: Jane Doe_1234_assignsubmission_file_route.eta
          Pattern.compile("(.+)_\\d+_assignsubmission_[a-z]+_?(.*)"),
          // Blackboard: Homework 1_jdoe_attempt_2024-03-01-09-30-00_route.eta
          Pattern.compile("[^_]*_(.+)_attempt_\\d{4}(?:-\\d\\d){5}_?(.*)"),
          // Canvas: doejane_LATE_1234_56789_route.eta
          Pattern.compile("([^_]+)(?:_LATE|_late)?_\\d{3,}_\\d{3,}_(.+)"),
          // Brightspace: 1234-5678 - Jane Doe - Mar 1, 2024 930 AM - route.eta
          Pattern.compile("\\d+-\\d+ - (.+?) - .*?\\d(?: ?[AP]M)?(?: - |$)(.*)"));

  private Students() {}

  /** Whether a course site has put a student's name in this name of a file or folder. */
  public static boolean isFromCourseSite(String name) {
    return site(name).isPresent();
  }

  /** The student whom a course site names, or else the first folder. Empty if there is neither. */
  public static String owner(List<String> route) {
    return named(route).orElse(route.size() > 1 ? route.get(0) : "");
  }

  /**
   * A different name for each route. Each is as short as it can be, and keeps the student in it.
   */
  public static List<String> names(List<List<String>> routes) {
    List<Function<List<String>, String>> forms =
        List.of(
            route -> named(route).orElse(stem(String.join("/", route))),
            route ->
                stem(String.join("/", route.stream().flatMap(p -> plain(p).stream()).toList())),
            route -> String.join("/", route));
    List<String> names = new ArrayList<>(Collections.nCopies(routes.size(), ""));
    for (Function<List<String>, String> form : forms) {
      List<String> before = List.copyOf(names);
      for (int k = 0; k < names.size(); k++) {
        if (before.get(k).isEmpty() || Collections.frequency(before, before.get(k)) > 1) {
          names.set(k, form.apply(routes.get(k)));
        }
      }
    }
    // Routes can be equal, where the locale cannot spell the letters that tell them apart.
    for (int k = names.size() - 1; k > 0; k--) {
      int earlier = Collections.frequency(names.subList(0, k), names.get(k));
      if (earlier > 0) {
        names.set(k, names.get(k) + " (" + (earlier + 1) + ")");
      }
    }
    return names;
  }

  private static Optional<String> named(List<String> route) {
    return route.stream().flatMap(part -> site(part).stream()).findFirst().map(m -> m.group(1));
  }

  /** A part of a route without a course site's numbers and dates. */
  private static List<String> plain(String part) {
    return site(part)
        .map(m -> m.group(2).isEmpty() ? List.of(m.group(1)) : List.of(m.group(1), m.group(2)))
        .orElse(List.of(part));
  }

  private static Optional<Matcher> site(String part) {
    return SITES.stream().map(site -> site.matcher(part)).filter(Matcher::matches).findFirst();
  }

  private static String stem(String file) {
    return file.replaceFirst("([^/])\\.eta$", "$1");
  }
}
