package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Today's commands still have every flag, JSON path and CSV column that a release had. */
class ReleasedInterfaceTest {
  private static final Path FROZEN = Path.of("src/test/resources/org/etatape/frozen");

  private final CommandLine commands = Main.everyCommand();
  private final Map<String, Cli> done = new HashMap<>();

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyPromiseIsKept() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (var lists = Files.newDirectoryStream(FROZEN, "interface-*.txt")) {
      for (Path list : lists) {
        for (String entry : Files.readString(list).split("\\R(?=\\S)", -1)) {
          List<String> lines = entry.lines().map(String::strip).toList();
          tests.add(dynamicTest(list.getFileName() + ": " + lines.get(0), () -> check(lines)));
        }
      }
    }
    assertThat(tests).hasSizeGreaterThan(50);
    return tests;
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward", "backward-copy", "classic"})
  void theCoreMapAddsUp(String method) {
    JsonObject check = Cli.run("check", "works", "--json", "--method", method).json();
    JsonObject needs = check.getAsJsonObject("needs");
    Map<String, JsonElement> map = needs.getAsJsonObject("coreMap").asMap();

    assertThat(map.values().stream().map(JsonElement::getAsLong)).allMatch(words -> words >= 0);
    assertThat(map.values().stream().mapToLong(JsonElement::getAsLong).sum())
        .isEqualTo(needs.get("coreWords").getAsLong());
    // A number takes two words of the standard machine.
    assertThat(map.get("pivot column").getAsInt()).isEqualTo(2 * check.get("rowCount").getAsInt());
    assertThat(map.get("pivot row").getAsInt())
        .isEqualTo(method.equals("classic") ? 0 : 2 * check.get("columnCount").getAsInt());
  }

  private void check(List<String> lines) throws IOException {
    String[] head = lines.get(0).split(" ", 2);
    switch (head[0]) {
      case "flags" -> checkFlags(List.of(head[1].split(" ", -1)));
      case "json" -> checkPaths(output(head[1]), lines.subList(1, lines.size()));
      default ->
          assertThat(output(head[1]).lines().findFirst().orElseThrow() + ",")
              .startsWith(lines.get(1) + ",");
    }
  }

  /** A flag that ends in = takes a value. */
  private void checkFlags(List<String> words) {
    assertThat(commands.getSubcommands()).containsKey(words.get(0));
    CommandLine.Model.CommandSpec command =
        commands.getSubcommands().get(words.get(0)).getCommandSpec();
    Map<String, OptionSpec> options = new HashMap<>(command.optionsMap());
    options.putAll(command.negatedOptionsMap());
    for (String flag : words.subList(1, words.size())) {
      OptionSpec option = options.get(flag.replace("=", ""));
      assertThat(option).as(flag).isNotNull();
      assertThat(option.arity().contains(flag.endsWith("=") ? 1 : 0)).as(flag).isTrue();
    }
  }

  private static void checkPaths(String json, List<String> promised) {
    Map<String, Set<String>> today = ReleasedInterface.paths(json);
    List<String> missing = new ArrayList<>();
    for (String line : promised) {
      String[] parts = line.split(" ", 2);
      Set<String> keys = today.getOrDefault(parts[0], Set.of());
      for (String key : parts[1].split(", ", -1)) {
        // A figure that did not exist then may exist now.
        String name = key.replaceFirst(":null$", ":");
        if (keys.stream().noneMatch(found -> found.startsWith(name))) {
          missing.add(parts[0] + "." + key);
        }
      }
    }
    assertThat(missing).as("paths that are gone, or have another type").isEmpty();
  }

  /** What a command prints, or the file that is named after a >. */
  private String output(String run) throws IOException {
    String[] parts = run.split(" > ", -1);
    Object[] words = List.of(parts[0].split(" ", -1)).stream().map(this::filled).toArray();
    Cli cli = done.computeIfAbsent(parts[0], line -> Cli.run(words));
    return parts.length > 1 ? Files.readString(Path.of(filled(parts[1]))) : cli.out();
  }

  private String filled(String word) {
    return word.equals("NETLIB")
        ? Needs.shared("netlib").toString()
        : word.replace("OUT", folder.toString());
  }
}
