package org.etatape.study.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;

/** The kinds of problem that {@link Generator} makes. */
public enum Family {
  /** A plan over periods of ten rows, each tied to the next by stocks. */
  STAIRCASE(0.3),
  /** Routes from plants to towns: two ones in each column. It takes no notice of density. */
  TRANSPORT(1),
  /** The cheapest mixture whose qualities lie within limits. */
  BLENDING(0.5),
  /** Coefficients scattered without structure. */
  RANDOM(0.05);

  private final double usualDensity;

  Family(double usualDensity) {
    this.usualDensity = usualDensity;
  }

  /**
   * The family with this label, in any case.
   *
   * @throws InputException if there is none
   */
  public static Family named(String label) {
    for (Family family : values()) {
      if (family.label().equalsIgnoreCase(label)) {
        return family;
      }
    }
    List<String> labels = Arrays.stream(values()).map(Family::label).toList();
    throw new InputException(
        label,
        "no such family. There are "
            + String.join(", ", labels)
            + "."
            + Suggestions.hint(label, labels));
  }

  /** A density that makes a typical member of the family. */
  public double usualDensity() {
    return usualDensity;
  }

  /** The name as users type it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
