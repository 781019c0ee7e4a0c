package dev.markup.fmt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;

/** Runs the formatter on text. */
public final class Formatting {
  private Formatting() {}

  /** Returns the formatted text. The formatter must not refuse it. */
  public static String format(String text, ReadOptions options, int width, boolean recovers)
      throws IOException {
    Formatted formatted =
        new Formatter(options, width, recovers)
            .format("f", new ByteArrayInputStream(text.getBytes(UTF_8)), diagnostic -> {});
    assertEquals(Optional.empty(), formatted.refusal(), text);
    return new String(formatted.bytes(), UTF_8);
  }

  public static void assertKeepsTreeAndIsIdempotent(
      String text, ReadOptions options, int width, boolean recovers) throws IOException {
    DocumentReader reader = Markup.reader("markup", options);
    String once = format(text, options, width, recovers);
    assertEquals(reader.readString(text).tree(), reader.readString(once).tree(), once);
    assertEquals(once, format(once, options, width, false));
  }
}
