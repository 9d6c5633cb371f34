package org.etatape.study.claims;

import org.etatape.lp.Problem;
import org.etatape.run.Method;
import org.etatape.run.Settings;
import org.jspecify.annotations.Nullable;

/** A problem under test, with the forward solve that several experiments share. */
final class Subject {
  final String file;
  final Problem problem;
  final Settings settings;
  private @Nullable Course course;

  Subject(String file, Problem problem, Settings settings) {
    this.file = file;
    this.problem = problem;
    this.settings = settings.withMethod(Method.FORWARD);
  }

  Course course() {
    if (course == null) {
      course = new Course(problem, settings);
    }
    return course;
  }
}
