package org.etatape.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;
import org.etatape.io.TextInput;

/** The problems of the examples folder, which travel inside the jar. */
public final class Examples {
  private static final String FOLDER = "/org/etatape/examples/";

  private record Example(String name, String file, String description) {}

  private static final List<Example> ALL = readIndex();

  private Examples() {}

  /** The names, without extensions, in the order in which to meet them. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Example example : ALL) {
      names.add(example.name);
    }
    return List.copyOf(names);
  }

  /** Whether this is an example's name, with or without its extension. */
  public static boolean has(String name) {
    return find(name).isPresent();
  }

  /** One line on what the example shows. */
  public static String description(String name) {
    return get(name).description;
  }

  /** The example's name with its extension. */
  public static String fileName(String name) {
    return get(name).file;
  }

  /** The example's text, as UTF-8. The caller closes it. */
  public static InputStream open(String name) {
    return resource(get(name).file);
  }

  private static Optional<Example> find(String name) {
    for (Example example : ALL) {
      if (example.name.equals(name) || example.file.equals(name)) {
        return Optional.of(example);
      }
    }
    return Optional.empty();
  }

  private static Example get(String name) {
    Optional<Example> example = find(name);
    if (example.isEmpty()) {
      throw new InputException(name, "no such example." + Suggestions.hint(name, names()));
    }
    return example.get();
  }

  private static InputStream resource(String file) {
    InputStream in = Examples.class.getResourceAsStream(FOLDER + file);
    if (in == null) {
      throw new IllegalStateException("the jar lacks " + FOLDER + file);
    }
    return in;
  }

  private static List<Example> readIndex() {
    List<Example> examples = new ArrayList<>();
    try (InputStream in = resource("index.txt")) {
      for (String line : TextInput.lines("index.txt", in)) {
        String file = line.substring(0, line.indexOf(' '));
        String name = file.substring(0, file.indexOf('.'));
        examples.add(new Example(name, file, line.substring(file.length()).strip()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(examples);
  }
}
