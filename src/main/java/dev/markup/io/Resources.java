package dev.markup.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Reads the files that are packed with the program. */
public final class Resources {
  private Resources() {}

  /** Returns the text of a file beside a class. */
  public static String text(Class<?> owner, String name) {
    try (InputStream bytes = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(bytes.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the entries of a properties file beside a class. */
  public static Properties properties(Class<?> owner, String name) {
    try {
      Properties entries = new Properties();
      entries.load(new StringReader(text(owner, name)));
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
