package dev.markup.fuzz;

import dev.markup.formats.Formats;
import dev.markup.io.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each input that fuzzing once broke something with, through every writer. */
class FindingsTest {
  static final Path FOLDER = Path.of("src", "test", "fuzz");

  static List<Path> findings() {
    return FileTree.filesBelow(FOLDER, folder -> true);
  }

  @ParameterizedTest
  @MethodSource("findings")
  void staysFixed(Path finding) throws IOException {
    String reader =
        Formats.INPUT.withExtension(FileTree.extension(finding.toString())).orElseThrow().name();
    FuzzTarget.check(reader, Files.readAllBytes(finding), writer -> true);
  }
}
