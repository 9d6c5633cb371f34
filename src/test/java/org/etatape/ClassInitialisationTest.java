package org.etatape;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two threads that enter a circle of static initialisers at different points wait for ever. */
class ClassInitialisationTest {
  private static final class Hen {
    static final Object FROM = Egg.hatch();

    static Object lay() {
      return FROM;
    }
  }

  private static final class Egg {
    static final Object FROM = Hen.lay();

    static Object hatch() {
      return FROM;
    }
  }

  @Test
  void noStaticInitialiserLeadsBackToItself() {
    assertThat(inCircles(new ClassFileImporter().importClasses(Hen.class, Egg.class))).hasSize(2);
    assertThat(inCircles(new ClassFileImporter().importPath("target/classes"))).isEmpty();
  }

  private static List<JavaClass> inCircles(JavaClasses classes) {
    Map<JavaClass, Set<JavaClass>> needs = new HashMap<>();
    for (JavaClass type : classes) {
      type.getStaticInitializer().ifPresent(code -> needs.put(type, classesUsed(code)));
    }
    return needs.keySet().stream()
        .filter(
            type ->
                reachable(type, next -> needs.getOrDefault(next, Set.of()).stream()).contains(type))
        .toList();
  }

  private static Set<JavaClass> classesUsed(JavaCodeUnit initialiser) {
    Set<JavaCodeUnit> code =
        reachable(
            initialiser,
            unit ->
                ourAccesses(unit)
                    .flatMap(access -> access.getTarget().resolveMember().stream())
                    .filter(JavaCodeUnit.class::isInstance)
                    .map(JavaCodeUnit.class::cast));
    code.add(initialiser);
    return Stream.concat(
            initialiser.getOwner().getRawSuperclass().stream(),
            code.stream()
                .flatMap(ClassInitialisationTest::ourAccesses)
                .map(JavaAccess::getTargetOwner))
        .filter(type -> !type.equals(initialiser.getOwner()))
        .collect(Collectors.toSet());
  }

  private static Stream<JavaAccess<?>> ourAccesses(JavaCodeUnit unit) {
    return unit.getAccessesFromSelf().stream()
        .filter(access -> access.getTargetOwner().getName().startsWith("org.etatape."));
  }

  /** Everything that is one step or more from the start. */
  private static <T> Set<T> reachable(T start, Function<T, Stream<T>> step) {
    Set<T> seen = new HashSet<>();
    Deque<T> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      step.apply(open.pop()).filter(seen::add).forEach(open::add);
    }
    return seen;
  }
}
