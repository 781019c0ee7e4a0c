package dev.markup.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.book.model.Metadata;
import dev.markup.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThemeTest {
  @Test
  void aFormatsKeyOverridesThePlainOne() {
    assertEquals(1.35, new Theme("pdf").number("h2.size"));
    assertEquals(
        "a { b: 1.4em 1.9em }", new Theme("html").fill("a { b: ${h2.size}em ${h1.size}em }"));
  }

  @Test
  void everyKeyIsUsed() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files.filter(one -> one.toString().matches(".*\\.(java|css|tex)")).toList()) {
        sources.append(Files.readString(file));
      }
    }
    Set<String> unused = new TreeSet<>();
    for (String key : Resources.properties(Theme.class, "theme.properties").stringPropertyNames()) {
      String plain = key.replaceFirst("^(html|pdf|latex|rtf)\\.", "");
      if (sources.indexOf('"' + plain + '"') < 0 && sources.indexOf("${" + plain + "}") < 0) {
        unused.add(plain);
      }
    }
    Metadata.Field.keys().forEach(field -> unused.remove(field + ".space-above"));
    assertEquals(Set.of(), unused);
  }
}
