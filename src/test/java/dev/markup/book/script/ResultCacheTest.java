package dev.markup.book.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.io.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultCacheTest {
  @TempDir Path folder;

  private List<String> get(String key, String... result) {
    try (ResultCache cache =
        new ResultCache(Optional.of(folder), Workspace.onDisk(Optional.empty(), null))) {
      return cache.get(List.of(key), () -> List.of(result));
    }
  }

  @Test
  void aLaterRunGetsTheResultOfItsKey() {
    get("a", "", "é\n");
    get("b");
    assertEquals(List.of("", "é\n"), get("a", "again"));
    assertEquals(List.of(), get("b", "again"));
    assertEquals(List.of("new"), get("c", "new"));
  }

  @Test
  void parallelRunsGetWholeResults() {
    assertTrue(
        IntStream.range(0, 200)
            .parallel()
            .allMatch(i -> get("" + i % 5, "a".repeat(100_000)).get(0).length() == 100_000));
  }

  @Test
  void aFolderThatCannotBeWrittenOnlyCostsTime() throws IOException {
    folder = Files.createFile(folder.resolve("file"));
    assertEquals(List.of("b"), get("a", "b"));
  }

  @Test
  void theOldestResultsGoWhenItIsFull() throws IOException {
    get("old", "a");
    folder.toFile().listFiles()[0].setLastModified(1000);
    try (var large = new java.io.RandomAccessFile(folder.resolve("0".repeat(64)).toFile(), "rw")) {
      large.setLength(ResultCache.MAX_BYTES - 5000);
    }
    get("new", "b");
    assertEquals(List.of("b"), get("new", "again"));
    assertEquals(List.of("again"), get("old", "again"));
  }
}
