package org.etatape.study;

import java.util.List;

/** The short names by which reports call problem files. */
public final class ProblemFiles {
  private ProblemFiles() {}

  /** A file's name without its folder or the endings of a problem. */
  public static String stem(String file) {
    return lastPart(file).replaceAll("(?i)(?<=.)\\.(mps|lp|ltx|emps|packed)(\\.gz)?$", "");
  }

  /** The same, unless another of the files would get that name too. */
  public static String stem(String file, List<String> among) {
    String stem = stem(file);
    return among.stream().filter(other -> stem(other).equals(stem)).count() > 1 ? file : stem;
  }

  /** A file's name without its folder. */
  public static String lastPart(String file) {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }
}
