package dev.markup.book.cite;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.diagnostic.Code;
import dev.markup.io.FileTree;
import dev.markup.io.Library;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.text.NormalForm;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The works in a book's bibliography files. */
public final class Works {
  private final Map<String, Work> byKey = new LinkedHashMap<>();
  private final BookDiagnostics diagnostics;

  public Works(BookContext context) {
    this.diagnostics = context.diagnostics();
    List<Path> files = context.options().citations().files();
    if (files.isEmpty()) {
      return;
    }
    Library.CITEPROC.require("a bibliography");
    BibtexReader bibtex = new BibtexReader(diagnostics);
    for (Path file : files) {
      boolean isJson = FileTree.extension(file.toString()).equalsIgnoreCase("json");
      WholeText.read(file, context.workspace(), diagnostics)
          .ifPresent(
              text ->
                  (isJson ? CslJsonReader.read(text, diagnostics) : bibtex.read(text))
                      .forEach(this::add));
    }
  }

  public Optional<Work> find(String key) {
    return Optional.ofNullable(byKey.get(NormalForm.of(key)));
  }

  public List<String> keys() {
    return List.copyOf(byKey.keySet());
  }

  private void add(Work work) {
    Work first = byKey.putIfAbsent(NormalForm.of(work.key()), work);
    if (first != null) {
      diagnostics.report(
          Code.BAD_BIBLIOGRAPHY,
          "the key "
              + Messages.shown(work.key())
              + " is already used"
              + BookDiagnostics.at(first.range())
              + ", so this entry is left out",
          "rename one of them",
          work.range());
    }
  }
}
