package org.etatape.browser.build;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.etatape.report.page.Assets;
import org.teavm.asm.ClassReader;
import org.teavm.asm.ClassWriter;
import org.teavm.tooling.TeaVMTool;

/**
 * Identifies all that the simulator was compiled from. Its own bytes cannot do that, because TeaVM
 * numbers a few things in a different order from one run to the next.
 */
final class SourceDigest {
  private SourceDigest() {}

  /**
   * Covers our classes among those reached, the page's build, the resources and TeaVM's version.
   */
  static String of(Collection<String> reached) throws IOException, URISyntaxException {
    SortedSet<String> names = new TreeSet<>(List.of(new Resources().supplyResources(reached)));
    reached.stream()
        .filter(name -> name.startsWith("org.etatape."))
        .forEach(name -> names.add(name.replace('.', '/') + ".class"));
    Path build = location(SourceDigest.class);
    try (Stream<Path> files = Files.walk(build)) {
      files
          .filter(file -> file.toString().endsWith(".class"))
          .forEach(file -> names.add(build.relativize(file).toString().replace('\\', '/')));
    }
    StringBuilder all = new StringBuilder().append(location(TeaVMTool.class).getFileName());
    for (String name : names) {
      try (InputStream in = SourceDigest.class.getClassLoader().getResourceAsStream(name)) {
        // The classes that TeaVM makes for lambdas have no file.
        if (in != null) {
          byte[] bytes = name.endsWith(".class") ? withoutLineNumbers(in) : in.readAllBytes();
          all.append('\n').append(name).append(' ');
          all.append(Base64.getEncoder().encodeToString(bytes));
        }
      }
    }
    return Assets.digest(all.toString());
  }

  /** So that a new comment does not put the page out of date. */
  private static byte[] withoutLineNumbers(InputStream classFile) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile).accept(writer, ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }

  private static Path location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
