package org.etatape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etatape.io.Internal;
import org.junit.jupiter.api.Test;

/** Holds the library to its promise. Lines may be added to supported-api.txt, and never removed. */
class SupportedApiTest {
  private static final Pattern OUR_CLASS = Pattern.compile("org\\.etatape\\.[a-z]+\\.[A-Z][\\w$]*");

  @Test
  void theClassesNamedInTheDocsHaveExactlyTheRecordedMembers() throws Exception {
    List<String> members = new ArrayList<>();
    for (String name : supportedClasses()) {
      describe(Class.forName(name), members);
    }
    Collections.sort(members);
    Files.write(Path.of("target/supported-api.txt"), members);
    assertThat(members).containsExactlyElementsOf(recorded());
  }

  @Test
  void noSupportedMemberMentionsAnInternalClass() throws IOException {
    assertThat(OUR_CLASS.matcher(String.join(" ", recorded())).results())
        .map(match -> match.group().replaceAll("\\$.*", ""))
        .isSubsetOf(supportedClasses());
  }

  private static List<String> recorded() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/supported-api.txt"));
  }

  private static List<String> supportedClasses() throws IOException {
    String page = Files.readString(Path.of("docs/programmer.md"));
    String table = page.substring(page.indexOf("## What is supported"));
    return OUR_CLASS.matcher(table).results().map(MatchResult::group).distinct().toList();
  }

  private static void describe(Class<?> type, List<String> members) {
    for (Executable executable :
        Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
            .toList()) {
      if (isSupported(executable)) {
        members.add(executable.toGenericString().replace("public ", "").replace("final ", ""));
      }
    }
    for (Field field : type.getFields()) {
      if (isSupported(field)) {
        members.add(type.getName() + "." + field.getName());
      }
    }
    Stream.of(type.getDeclaredClasses())
        .filter(nested -> Modifier.isPublic(nested.getModifiers()))
        .forEach(nested -> describe(nested, members));
  }

  private static <T extends Member & AnnotatedElement> boolean isSupported(T member) {
    return Modifier.isPublic(member.getModifiers())
        && !member.isSynthetic()
        && !member.isAnnotationPresent(Internal.class);
  }
}
