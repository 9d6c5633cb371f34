package org.etatape.io;

import java.util.regex.Pattern;

/** Words of the commands that messages and reports offer to the user. */
public final class Shell {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private Shell() {}

  /** The word in a form that a POSIX shell reads back unchanged. */
  public static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
