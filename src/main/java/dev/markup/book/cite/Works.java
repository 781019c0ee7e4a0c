package dev.markup.book.cite;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.diagnostic.Code;
import dev.markup.io.FileTree;
import dev.markup.io.Library;
import dev.markup.io.Workspace;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.text.NormalForm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The works in a book's bibliography files. */
public final class Works {
  private final Map<String, Work> byKey = new LinkedHashMap<>();
  private final Map<String, Boolean> usable = new HashMap<>();
  private final BookDiagnostics diagnostics;

  public Works(BookContext context) {
    this.diagnostics = context.diagnostics();
    read(context.options().citations().files(), context.workspace(), diagnostics)
        .forEach(this::add);
  }

  /** Returns the works of some files, repeated keys included. */
  public static List<Work> read(List<Path> files, Workspace workspace, Reporter reporter) {
    if (files.isEmpty()) {
      return List.of();
    }
    Library.CITEPROC.require("a bibliography");
    return workspace.cached(
        List.of(Work.class, files),
        reporter,
        own -> {
          BibtexReader bibtex = new BibtexReader(own);
          List<Work> works = new ArrayList<>();
          for (Path file : files) {
            boolean isJson = FileTree.extension(file.toString()).equalsIgnoreCase("json");
            WholeText.read(file, workspace, own)
                .ifPresent(
                    text ->
                        works.addAll(isJson ? CslJsonReader.read(text, own) : bibtex.read(text)));
          }
          return works;
        });
  }

  public boolean has(String key) {
    return byKey.containsKey(NormalForm.of(key));
  }

  /** Returns nothing, with a warning, for a work that cannot be formatted. */
  public Optional<Work> find(String key) {
    return Optional.ofNullable(byKey.get(NormalForm.of(key)))
        .filter(
            work ->
                usable.computeIfAbsent(
                    work.key(),
                    any -> {
                      Optional<String> problem = CslItems.problemOf(work);
                      problem.ifPresent(
                          reason ->
                              diagnostics.report(
                                  Code.BAD_BIBLIOGRAPHY,
                                  "this entry is left out: " + reason,
                                  "correct it",
                                  work.range()));
                      return problem.isEmpty();
                    }));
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
