package org.etatape.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;

/** A line split at spaces. Quotes keep a name whole; a backslash is an ordinary letter. */
public final class Words {
  private static final Pattern WORD = Pattern.compile("([\"'])(.*?)\\1(?!\\S)|\\S+");

  private final String line;
  private final List<String> words = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();

  public Words(String line) {
    this.line = line;
    Matcher matcher = WORD.matcher(line);
    while (matcher.find()) {
      words.add(matcher.group(1) == null ? matcher.group() : matcher.group(2));
      starts.add(matcher.start());
    }
  }

  public int size() {
    return words.size();
  }

  public List<String> all() {
    return List.copyOf(words);
  }

  /** The word as typed, or nothing if the line is shorter. */
  public String get(int index) {
    return index < size() ? words.get(index) : "";
  }

  public String lower(int index) {
    return get(index).toLowerCase(Locale.ROOT);
  }

  /** The line from a word on, as typed. */
  public String from(int index) {
    return index < size() ? line.substring(starts.get(index)).strip() : "";
  }

  /** The line from one word up to another, as typed. */
  public String between(int first, int end) {
    return line.substring(starts.get(first), starts.get(end)).strip();
  }

  public boolean isNumber(int index) {
    return get(index).matches("[-+]?[0-9.][0-9.,]*");
  }

  /** A whole number, which may have commas between its thousands, as the console prints it. */
  public int whole(int index, String what, int least) {
    String word = get(index);
    String digits = word.matches("[0-9]{1,3}(,[0-9]{3}){1,2}") ? word.replace(",", "") : word;
    if (!digits.matches("[0-9]{1,9}") || Integer.parseInt(digits) < least) {
      throw new InputException(
          what
              + " must be a whole number from "
              + least
              + " to 999,999,999"
              + (word.isEmpty() ? "" : ", not '" + word + "'"));
    }
    return Integer.parseInt(digits);
  }

  /** The choice that a word is, or is the only beginning of. */
  public String choice(int index, List<String> choices) {
    String word = lower(index);
    List<String> begun = choices.stream().filter(choice -> choice.startsWith(word)).toList();
    if (choices.contains(word)) {
      return word;
    } else if (begun.size() == 1 && !word.isEmpty()) {
      return begun.get(0);
    }
    throw new InputException(
        "expected one of "
            + String.join(", ", choices)
            + (word.isEmpty()
                ? ""
                : ", not '" + get(index) + "'." + Suggestions.hint(word, choices)));
  }

  /** Whether the line ends here with this optional word. Anything else here is an error. */
  public boolean endsWith(int index, String word) {
    boolean present = lower(index).equals(word);
    endAt(present ? index + 1 : index);
    return present;
  }

  public void endAt(int index) {
    if (index < size()) {
      throw new InputException(
          "'"
              + from(index)
              + "' is more than this command takes. Put a name with spaces in quotes");
    }
  }
}
