package dev.markup.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A test that works on files in a folder of its own. */
abstract class TempFolderFixture {
  @TempDir Path folder;

  Path at(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String content) throws IOException {
    Files.createDirectories(at(name).getParent());
    return Files.writeString(at(name), content);
  }

  String read(String name) throws IOException {
    return Files.readString(at(name));
  }

  /** Returns every file below the folder, hidden ones too. */
  List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
