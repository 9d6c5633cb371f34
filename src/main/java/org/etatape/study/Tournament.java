package org.etatape.study;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.etatape.io.InputException;
import org.etatape.io.Printable;
import org.etatape.run.Method;
import org.jspecify.annotations.Nullable;

/** The same contest on each of several problems. A file that fails does not stop the others. */
public record Tournament(Rules rules, List<Comparison> comparisons, List<Failure> failures) {
  /** A file that could not be read or run. The message is safe for a terminal. */
  public record Failure(String file, String message) {}

  private record Attempt(@Nullable Comparison comparison, @Nullable Failure failure) {}

  public Tournament {
    comparisons = List.copyOf(comparisons);
    failures = List.copyOf(failures);
  }

  /** Calls {@code compare} for each file, and lists those for which it fails. */
  public static Tournament run(
      List<String> files, Rules rules, Workers workers, Function<String, Comparison> compare) {
    List<Attempt> attempts = workers.map(files, file -> attempt(file, compare));
    return new Tournament(
        rules,
        attempts.stream().map(Attempt::comparison).filter(Objects::nonNull).toList(),
        attempts.stream().map(Attempt::failure).filter(Objects::nonNull).toList());
  }

  public Standing standing(Method method) {
    return Standing.of(method, comparisons);
  }

  /** One for each method, in the order of {@link Rules#byDrive}. */
  public List<Standing> standings() {
    return rules.byDrive().stream().map(this::standing).toList();
  }

  private static Attempt attempt(String file, Function<String, Comparison> compare) {
    try {
      return new Attempt(compare.apply(file), null);
    } catch (InputException e) {
      return new Attempt(null, new Failure(file, String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      String message = Printable.of(file + ": internal error, please report it: " + e);
      return new Attempt(null, new Failure(file, message));
    }
  }
}
