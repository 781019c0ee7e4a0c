package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.antlr.v4.Tool;

/**
 * A copy of Markup's grammar and reader that takes the guide's patches, and is built as Maven does.
 */
final class PatchedReader {
  private static final Path SOURCES = Path.of("src/main/java/dev/markup/read/markup");

  private final Path checkout;
  private final Path sources;
  private final Path classes;
  private boolean isStale;

  PatchedReader(Path checkout) throws IOException {
    this.checkout = checkout;
    this.sources = Files.createDirectories(checkout.resolve(SOURCES));
    this.classes = Files.createDirectories(checkout.resolve("target/classes"));
    for (Path file : javaFilesIn(SOURCES)) {
      Files.copy(file, checkout.resolve(file));
    }
  }

  String classPath() {
    return classes + ":" + Run.CLASS_PATH;
  }

  void apply(String patch) throws IOException {
    String name = patch.substring("--- ".length(), patch.indexOf('\n'));
    Path file = (name.endsWith(".java") ? sources : checkout).resolve(name);
    String text = Files.readString(file);
    String before = without("\\+", patch);
    String after = without("-", patch);
    assumeFalse(text.contains(after), "a maintainer has followed the guide in this checkout");
    assertTrue(text.contains(before), patch);
    Files.writeString(file, text.replace(before, after));
    isStale = true;
  }

  void build() throws IOException {
    if (!isStale) {
      return;
    }
    isStale = false;
    Path grammar = checkout.resolve("grammar/MarkupParser.g4");
    Tool antlr =
        new Tool(
            new String[] {
              "-o",
              sources.toString(),
              "-package",
              "dev.markup.read.markup",
              "-visitor",
              "-no-listener",
              "-DcontextSuperClass=dev.markup.read.RuleTree",
              grammar.toString()
            });
    antlr.processGrammarsOnCommandLine();
    assertEquals(0, antlr.getNumErrors());
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", classPath(), "-d", classes.toString()));
    javaFilesIn(sources).forEach(file -> arguments.add(file.toString()));
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, arguments.toArray(String[]::new)));
    Path resources = Files.createDirectories(classes.resolve("dev/markup/workbench"));
    Files.writeString(resources.resolve(grammar.getFileName()), Files.readString(grammar));
  }

  private static String without(String sign, String patch) {
    return patch.replaceAll("(?m)^(---|" + sign + ").*\n|^.", "");
  }

  private static List<Path> javaFilesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
