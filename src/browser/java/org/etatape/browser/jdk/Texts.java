package org.etatape.browser.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Methods on text that TeaVM lacks. */
public final class Texts {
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
}
