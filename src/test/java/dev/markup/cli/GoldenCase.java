package dev.markup.cli;

import dev.markup.options.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** An input below {@code conformance/}, and the files beside it. */
record GoldenCase(Path input) {
  static final Path FOLDER = Path.of("conformance");

  static List<GoldenCase> all() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(f -> f.toString().endsWith(".markup"))
          .sorted()
          .map(GoldenCase::new)
          .toList();
    }
  }

  static Path beside(Path file, String extension) {
    return Path.of(file.toString().replaceFirst("\\.\\w+$", "." + extension));
  }

  byte[] bytes() throws IOException {
    return Files.readAllBytes(input);
  }

  String expectedXml() throws IOException {
    return Files.readString(beside(input, "xml"));
  }

  List<String> expectedDiagnostics() throws IOException {
    return linesOf("diagnostics");
  }

  List<String> flags() throws IOException {
    return linesOf("options").stream().flatMap(line -> Stream.of(line.split(" +"))).toList();
  }

  ReadOptions options() throws IOException, UsageException {
    return CommandLine.populateCommand(new ReadFlags(), flags().toArray(String[]::new)).options();
  }

  private List<String> linesOf(String extension) throws IOException {
    Path file = beside(input, extension);
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  @Override
  public String toString() {
    return FOLDER.relativize(input).toString();
  }
}
