package org.etatape.report.page;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The templates, styles and scripts that are put together into one page. */
public final class Assets {
  public static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private Assets() {}

  public static String fill(String template, Map<String, Object> values) {
    return Mustache.compiler().emptyStringIsFalse(true).compile(text(template)).execute(values);
  }

  /** These scripts as one. */
  public static String script(List<String> names) {
    return names.stream()
        .map(name -> text(name + ".js"))
        .collect(Collectors.joining("\n", "'use strict';\n", ""));
  }

  /** A page's security policy admits its scripts by digest, and nothing else. */
  public static String digest(String script) {
    try {
      byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  public static String text(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      // A browser drops carriage returns before it takes a script's digest.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
