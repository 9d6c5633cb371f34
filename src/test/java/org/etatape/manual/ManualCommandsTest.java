package org.etatape.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.etatape.cli.Cli;
import org.etatape.manual.Manual.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** A reader can paste any command of the manual, and the program gets the words on the page. */
class ManualCommandsTest {
  /**
   * The words that PowerShell passes on unchanged: plain ones, options without the dot or colon at
   * which it would split them, and whole words in double quotes with nothing to expand.
   */
  private static final Pattern POWERSHELL =
      Pattern.compile("[a-z]+( +(\\w[\\w./:=-]*|-[\\w=/-]+|\"[^\"$`\\\\%]+\"))*");

  private static final String MAVEN_ARGUMENTS = "-Dexec.args=";

  @TempDir Path folder;

  private static List<Command> manual() throws IOException {
    List<Command> commands = new ArrayList<>();
    for (Path page : Manual.pages()) {
      commands.addAll(Manual.commands(page));
    }
    return commands;
  }

  private List<String> faults(List<Command> commands) throws Exception {
    List<String> faults = new ArrayList<>();
    List<Command> plain = new ArrayList<>();
    for (Command command : commands) {
      Paste.hazard(command.text())
          .ifPresentOrElse(hazard -> faults.add(fault(command, hazard)), () -> plain.add(command));
    }
    List<String> texts = plain.stream().map(Command::text).toList();
    List<List<List<String>>> bash = Paste.intoBash(texts, folder);
    List<List<List<String>>> zsh = Paste.intoZsh(texts, folder);
    CommandLine parser = Cli.parser();
    for (int k = 0; k < plain.size(); k++) {
      Command command = plain.get(k);
      if (bash.get(k).isEmpty() || !bash.get(k).equals(zsh.get(k))) {
        faults.add(
            fault(command, "starts " + bash.get(k) + " in bash, and " + zsh.get(k) + " in zsh"));
      }
      for (List<String> words : bash.get(k)) {
        refusal(parser, ourArguments(words), command.mentioned())
            .ifPresent(why -> faults.add(fault(command, "is refused: " + why)));
      }
    }
    return faults;
  }

  private static String fault(Command command, String cause) {
    return "\n" + command.place() + ": `" + command.text() + "` " + cause;
  }

  /** What etatape is given, whether it is started by name, as a jar or by Maven. */
  private static List<String> ourArguments(List<String> words) {
    for (int k = 0; k < words.size(); k++) {
      String word = words.get(k);
      if ((k == 0 && word.equals("etatape"))
          || (word.endsWith("etatape.jar") && words.get(k - 1).equals("-jar"))) {
        return words.subList(k + 1, words.size());
      } else if (word.startsWith(MAVEN_ARGUMENTS)) {
        return List.of(word.substring(MAVEN_ARGUMENTS.length()).split(" +", -1));
      }
    }
    return List.of();
  }

  private static Optional<String> refusal(CommandLine parser, List<String> words, boolean partial) {
    // Collected, so that an argument that is left out does not hide an unknown option.
    parser.getCommandSpec().parser().collectErrors(true);
    parser.getSubcommands().values().forEach(s -> s.getCommandSpec().parser().collectErrors(true));
    List<Exception> errors = new ArrayList<>();
    for (var result = parser.parseArgs(words.toArray(String[]::new));
        result != null;
        result = result.subcommand()) {
      errors.addAll(result.errors());
      if (!result.unmatched().isEmpty()) {
        return Optional.of("unknown " + result.unmatched());
      }
    }
    return errors.stream().filter(error -> !partial).findFirst().map(Exception::getMessage);
  }

  @Test
  void everyCommandPastesIntoBashAndZshAndIsOneThatEtatapeTakes() throws Exception {
    List<Command> commands = manual();

    assertThat(commands).hasSizeGreaterThan(40);
    assertThat(faults(commands)).isEmpty();
  }

  @Test
  void theReadmesMavenCommandsSuitPowerShell() throws IOException {
    assertThat(Manual.commands(Path.of("README.md")))
        .map(Command::text)
        .filteredOn(text -> text.startsWith("mvn "))
        .hasSizeGreaterThanOrEqualTo(2)
        .allMatch(POWERSHELL.asMatchPredicate());
    assertThat(
            List.of(
                "mvn -Dexec.args=demo", "mvn -Dexec.args=\"a b\"", "mvn a && mvn b", "mvn \"$a\""))
        .noneMatch(POWERSHELL.asMatchPredicate());
  }

  @Test
  void theShellsDifferWhereTheyDoForAReader() throws Exception {
    List<String> commands =
        List.of("mvn verify # tests", "etatape *.eta", "etatape hi!x", "mvn 'a b'");
    List<List<String>> quoted = List.of(List.of("mvn", "a b"));

    assertThat(Paste.intoBash(commands, folder))
        .containsExactly(
            List.of(List.of("mvn", "verify")),
            List.of(List.of("etatape", "*.eta")),
            List.of(),
            quoted);
    assertThat(Paste.intoZsh(commands, folder))
        .containsExactly(
            List.of(List.of("mvn", "verify", "#", "tests")), List.of(), List.of(), quoted);
  }

  @Test
  void eachKindOfFaultIsFoundOnAPage() throws Exception {
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            Try `etatape solve`, `etatape solve --nosuch` or `etatape
            nosuch`.

                etatape compare homework/*.eta

            ```sh
            mvn verify # tests
            etatape solve
            mvn -q exec:java "-Dexec.args=solve diet --nosuch"
            etatape solve $HOME:t
            $ etatape solve diet
            JAVA_OPTS=-Xmx1g java -jar etatape.jar solve "my [plan]" \\
              --json | etatape solve - > out.txt
            ```
            """);

    assertThat(faults(Manual.commands(page)))
        .map(fault -> fault.replaceAll("(?s).*page.md:(\\d+):.*", "$1"))
        .containsExactlyInAnyOrder("1", "1", "4", "7", "8", "9", "10", "11");
  }
}
