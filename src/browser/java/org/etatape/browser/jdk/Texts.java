package org.etatape.browser.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Methods on text that TeaVM lacks, and mends to its regular expressions. */
public final class Texts {
  private static final String CHARACTER_CLASS = "java.util.regex.AbstractCharClass";

  /** No pattern of ours may look further behind than this. */
  private static final int LONGEST_LOOKBEHIND = 16;

  private Texts() {}

  @Replaces(value = "java.lang.String", instance = true)
  public static Stream<String> lines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\r\n|\r|\n", -1)));
    if (lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines.stream();
  }

  @Replaces(value = "java.util.regex.Matcher", instance = true)
  @SuppressWarnings("JdkObsolete") // TeaVM's matcher appends only to a StringBuffer.
  public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacement) {
    StringBuffer text = new StringBuffer();
    for (matcher.reset(); matcher.find(); ) {
      matcher.appendReplacement(text, replacement.apply(matcher));
    }
    return matcher.appendTail(text).toString();
  }

  /**
   * With these two false, a class such as [^;] matches one char at a time, in a loop. Otherwise
   * TeaVM recurses for each, and a line of a few thousand characters overflows the stack.
   */
  @Replaces(value = CHARACTER_CLASS, instance = true)
  public static boolean mayContainSupplCodepoints(Object unused) {
    return false;
  }

  @Replaces(value = CHARACTER_CLASS, instance = true)
  public static boolean hasLowHighSurrogates(Object unused) {
    return false;
  }

  /** The first place from which a lookbehind that ends at {@code end} is worth trying. */
  public static int lookBehindStart(int textStart, int end) {
    return Math.max(textStart, end - LONGEST_LOOKBEHIND);
  }
}
