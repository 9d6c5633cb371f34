package org.etatape.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import picocli.CommandLine;

/** Runs the command line in this process, and keeps what it printed. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  /** The whole command line, for parsing words without running them. */
  public static CommandLine parser() {
    return Main.everyCommand();
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
