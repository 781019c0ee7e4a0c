package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example of the manual, published as its configuration says. */
final class ExampleBook {
  private static final Path CONFIGURATION = Path.of("docs/examples/book/markup.toml");

  private ExampleBook() {}

  static byte[] publish(Path output) throws IOException {
    assertEquals(new Run(0, "", ""), Run.markup("--config", CONFIGURATION, "-o", output));
    return Files.readAllBytes(output);
  }
}
