package dev.markup.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Reads class-path resources. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> owner, String name) {
    // The class itself would first search every module of the JDK.
    String path =
        name.startsWith("/") ? name : owner.getPackageName().replace('.', '/') + "/" + name;
    try (InputStream bytes =
        Objects.requireNonNull(owner.getModule().getResourceAsStream(path), name)) {
      return new String(bytes.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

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
