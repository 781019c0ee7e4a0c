package dev.markup.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.io.FileProvider;
import dev.markup.io.MemoryFiles;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pipeline can run on files that are not on the disk. */
class PipelineTest {
  @TempDir Path root;

  private final Map<Path, byte[]> unsaved = new HashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private final FileProvider provider = new MemoryFiles(file -> unsaved.get(file));

  @Test
  void everyFileComesFromTheProviderAndIsRecorded() throws IOException {
    put("book.markup", "* Book\n\n## include part.mess ##.\n\n\\img{cover.png}");
    put("part.mess", "Unsaved words.\n\n! include inner.mess");
    put("inner.mess", "Inner words.");
    put("extra.css", "p { color: teal }");
    unsaved.put(
        root.resolve("cover.png"),
        Files.readAllBytes(Path.of("docs/examples/book/pictures/cover.png")));
    Workspace workspace = new Workspace(provider, root, null);

    String page =
        convert(
            workspace, BookOptions.defaults().withStyleSheets(List.of(root.resolve("extra.css"))));

    assertEquals(List.of(), diagnostics);
    for (String part : List.of("Unsaved words.", "Inner words.", "color: teal", "data:image/png")) {
      assertTrue(page.contains(part), part);
    }
    assertEquals(unsaved.keySet(), workspace.filesRead());
  }

  @Test
  void aFileOnTheDiskIsNotSeenUnlessTheProviderHasIt() throws IOException {
    put("book.markup", "## include saved.markup ##.");
    Files.writeString(root.resolve("saved.markup"), "Saved words.");

    assertFalse(
        convert(new Workspace(provider, root, null), BookOptions.defaults()).contains("Saved"));
    assertEquals(1, diagnostics.size());
  }

  private String convert(Workspace workspace, BookOptions book) throws IOException {
    Pipeline pipeline =
        new Pipeline(
            Formats.OUTPUT.withExtension("html").orElseThrow(),
            WriteOptions.defaults().withBook(book),
            new WriteContext(workspace, null, progress -> {}),
            Pipeline.Policy.ALWAYS);
    Path file = root.resolve("book.markup");
    try (InputStream bytes = workspace.open(file)) {
      pipeline.read(
          new Pipeline.Input(
              file.toString(),
              Formats.INPUT.withExtension("markup").orElseThrow(),
              ReadOptions.defaults(),
              bytes,
              diagnostics::add),
          true);
    }
    return pipeline.finish().orElseThrow().text();
  }

  private void put(String name, String text) {
    unsaved.put(root.resolve(name), text.getBytes(StandardCharsets.UTF_8));
  }
}
