package org.etatape;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");
  private static final String[] LAYERS =
      Stream.of(
              "io",
              "text",
              "lp",
              "format",
              "machine",
              "inverse",
              "simplex",
              "run",
              "study",
              "report",
              "replay",
              "stage",
              "worksheet",
              "lab",
              "console",
              "cli")
          .map(name -> "org.etatape." + name + "..")
          .toArray(String[]::new);

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(LAYERS).check(PRODUCT);
    for (int layer = 0; layer < LAYERS.length - 1; layer++) {
      forbid(LAYERS[layer], Arrays.copyOfRange(LAYERS, layer + 1, LAYERS.length));
    }
  }

  @Test
  void theSolversPackagesAreLayeredToo() {
    inOrder("inverse.file", "inverse.lu", "inverse.btran", "inverse");
    inOrder(
        "simplex.event",
        "simplex.state",
        "simplex.pivot",
        "simplex",
        "simplex.classic",
        "simplex.recovery",
        "simplex.control");
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.etatape.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** With no way to reach the problem, they can compute only from what is on tape. */
  @Test
  void theMachineAndTheFilesNeverSeeTheProblem() {
    forbid("org.etatape.machine..", "org.etatape.lp..", "org.etatape.format..");
    forbid("org.etatape.inverse..", "org.etatape.lp..", "org.etatape.format..");
  }

  @Test
  void picocliStaysInTheCommands() {
    for (int layer = 0; layer < LAYERS.length - 1; layer++) {
      forbid(LAYERS[layer], "picocli..");
    }
  }

  private static void inOrder(String... names) {
    String[] packages = Stream.of(names).map(name -> "org.etatape." + name).toArray(String[]::new);
    for (int layer = 0; layer < packages.length - 1; layer++) {
      forbid(packages[layer], Arrays.copyOfRange(packages, layer + 1, packages.length));
    }
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(PRODUCT);
  }
}
