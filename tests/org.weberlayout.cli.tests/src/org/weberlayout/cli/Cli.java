package org.weberlayout.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** One run of the command, within this process. */
public record Cli(int exitCode, String out, String err) {
  static {
    // Never the developer's own history.
    System.getProperties().putIfAbsent("weber.history", "target/test-runs.db");
  }

  /** The arguments are strings or paths. */
  public static Cli run(Object... arguments) {
    return run(new ByteArrayOutputStream(), arguments);
  }

  /** Runs the action when the command first writes to standard error, as a solve does at once. */
  public static Cli runAndMeanwhile(Runnable action, Object... arguments) {
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() == 0) {
              action.run();
            }
            super.write(bytes, offset, length);
          }
        };
    return run(err, arguments);
  }

  private static Cli run(ByteArrayOutputStream err, Object[] arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(words, InputStream.nullInputStream(), out, err);
    return new Cli(exitCode, text(out), text(err));
  }

  private static String text(ByteArrayOutputStream printed) {
    return printed.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
  }

  public List<JsonObject> jsonLines() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** A member of the one JSON object, as it was printed. */
  public String get(String member) {
    return json().get(member).getAsString();
  }
}
